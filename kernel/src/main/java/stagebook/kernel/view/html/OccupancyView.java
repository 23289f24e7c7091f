package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import stagebook.compiler.shape.Occupancy;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.HeapTables;
import stagebook.vm.base.Words;

/** Draws heaps as bars. Without the style sheet, the same bars stand there in characters. */
final class OccupancyView {
  private OccupancyView() {}

  static Html draw(Occupancy occupancy, Page page) {
    page.useStyle("heap");
    Element bars = tag("div", "sb-bars");
    for (Occupancy.Bar bar : occupancy.bars()) {
      Element stretches = tag("div", "sb-stretches");
      bar.stretches().forEach(stretch -> stretches.add(stretch(stretch)));
      bars.add(tag("span", "sb-code").text(bar.label()))
          .add(stretches)
          .add(tag("span").text(bar.remark()));
    }
    Element key =
        tag("div", "sb-heap-key")
            .add(tag("span", "sb-live").text("live"))
            .add(tag("span", "sb-garbage").text("garbage"))
            .add(tag("span", "sb-free").text("free"));
    Element drawn =
        tag("div", "sb-reveal")
            .styled("display:none")
            .add(tag("div", "sb-topline").add(HtmlView.title(occupancy.title())).add(key))
            .add(bars);
    return tag("div", "sb-occupancy")
        .add(page.spend(drawn))
        .add(new TableView(HeapTables.of(occupancy), page).draw());
  }

  private static Element stretch(Occupancy.Stretch stretch) {
    int free = stretch.words() - stretch.live() - stretch.garbage();
    Element column =
        tag("div", stretch.opensPart() ? "sb-opens" : "")
            .styled("flex:" + stretch.words())
            .with(
                "title",
                "%s from @%d: %d live, %d garbage, %d free"
                    .formatted(
                        Words.count(stretch.words(), "word"),
                        stretch.start(),
                        stretch.live(),
                        stretch.garbage(),
                        free));
    share(column, "sb-free", free);
    share(column, "sb-garbage", stretch.garbage());
    share(column, "sb-live", stretch.live());
    return column;
  }

  private static void share(Element column, String kind, int words) {
    if (words > 0) {
      column.add(tag("i", kind).styled("flex:" + words));
    }
  }
}
