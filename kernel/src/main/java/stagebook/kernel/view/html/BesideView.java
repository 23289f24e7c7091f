package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Proof;
import stagebook.kernel.view.markup.Html.Element;

/**
 * Draws a view and its source as two linked panes. A proof is wide, so it goes under the source.
 */
final class BesideView {
  private BesideView() {}

  static Element draw(Beside beside, Page page) {
    return page.linked(
        () -> {
          List<Pipeline.Stage> stages =
              List.of(
                  new Pipeline.Stage("Source", beside.source(), true),
                  Pipeline.Stage.of("", beside.view()));
          Element panes = PipelineView.panes(stages, page);
          return tag("div", beside.view() instanceof Proof ? "sb-over" : "sb-pair")
              .add(panes)
              .add(HtmlView.parts(Group.of(beside.remarks()), page));
        });
  }
}
