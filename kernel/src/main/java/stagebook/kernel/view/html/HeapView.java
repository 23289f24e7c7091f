package stagebook.kernel.view.html;

import static stagebook.kernel.json.Json.object;
import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.HeapMap;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.HeapTables;
import stagebook.kernel.view.table.Tables;

/** Draws a heap as tables, of which a script replaces the close-up with a graph and a strip. */
final class HeapView {
  private HeapView() {}

  static Html draw(HeapMap map, Page page) {
    SceneData data = new SceneData();
    map.sites().stream().limit(page.rows()).forEach(total -> data.numberOf(total.site()));
    List<?> closeUps =
        map.closeUps().stream()
            .map(
                closeUp ->
                    object(
                        "title", closeUp.title(),
                        "site", closeUp.site().map(data::numberOf).orElse(-1),
                        "scene", data.scene(closeUp.scene())))
            .toList();
    String packed =
        Packing.pack(object("closeUps", closeUps, "chosen", map.chosen(), "sites", data.sites()));
    Optional<Html> holder = page.spendIfRoom(tag("div").with("data-heap", packed));
    if (holder.isEmpty()) {
      return HtmlView.draw(Tables.lower(map), page);
    }
    page.useStyle("heap");
    Element sites =
        new TableView(HeapTables.sites(map), page)
            .touching((index, row, line) -> line.with("data-site", row.wide() ? "" : "" + index))
            .draw()
            .classed("sb-rows");
    Element picture =
        tag("div")
            .add(holder.get())
            .add(tag("div", "sb-plain").add(HtmlView.draw(HeapTables.closeUp(map), page)));
    Element host =
        tag("div", "sb-heap")
            .add(HtmlView.title(map.title()))
            .add(tag("div", "sb-summary").text(map.summary()));
    // A large heap opens with its summary, and a small one with its picture.
    map.overview()
        .ifPresentOrElse(
            overview -> host.add(OccupancyView.draw(overview, page)).add(sites).add(picture),
            () -> host.add(picture).add(sites));
    return page.run("heap", host);
  }
}
