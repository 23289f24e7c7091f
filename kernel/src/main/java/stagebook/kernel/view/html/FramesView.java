package stagebook.kernel.view.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stagebook.kernel.view.markup.Html.tag;

import java.util.Optional;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.Recording;
import stagebook.kernel.json.Json;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.FramesTable;

/** Draws a state as a pile of tables, which a script replaces with boxes and arrows. */
final class FramesView {
  private FramesView() {}

  static Html draw(Frames frames, Page page) {
    byte[] state = Json.bytes(RecordingData.entries(Recording.entriesOf(frames.state())));
    Optional<Html> holder =
        page.spendIfRoom(tag("div").with("data-state", new String(state, UTF_8)));
    if (holder.isEmpty()) {
      return HtmlView.draw(FramesTable.of(frames), page);
    }
    page.useStyle("memory");
    Element host =
        tag("div", "sb-frames")
            .add(HtmlView.title(frames.title()))
            .add(holder.get())
            .add(HtmlView.draw(FramesTable.of(new Frames("", frames.state())), page));
    return page.run("frames", host);
  }
}
