package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html.Element;

/** Draws tables as boxes on top of each other. They share one table, so their columns line up. */
final class PileView {
  private PileView() {}

  static Element draw(Group pile, Page page) {
    List<List<Column>> layouts =
        pile.parts().stream()
            .flatMap(
                part -> part instanceof Table table ? Stream.of(table.columns()) : Stream.empty())
            .distinct()
            .toList();
    if (layouts.size() != 1
        || !pile.parts().stream().allMatch(part -> part instanceof Table || part instanceof Note)) {
      return HtmlView.parts(pile, page);
    }
    page.useStyle("boxes");
    List<Column> columns = layouts.getFirst();
    Element all = new TableView(new Table("", columns, List.of()), page).frame();
    int left = pile.parts().size();
    for (Shape part : pile.parts()) {
      if (page.isFull()) {
        all.add(remark(Page.leftOut(left, "part"), columns, page));
        break;
      }
      all.add(
          part instanceof Note note ? remark(note.text(), columns, page) : box((Table) part, page));
      left--;
    }
    return page.pane(tag("div", "sb-table sb-pile")).add(all);
  }

  private static Element box(Table table, Page page) {
    Element box = new TableView(table, page).body(false).classed("sb-box");
    if (!table.title().isEmpty()) {
      Element heading =
          tag("th")
              .with("scope", "rowgroup")
              .with("colspan", table.columns().size())
              .styled("text-align:left");
      box.children()
          .addFirst(page.spend(tag("tr").add(heading.text(CellView.clip(table.title())))));
    }
    return box;
  }

  private static Element remark(String text, List<Column> columns, Page page) {
    return new TableView(new Table("", columns, List.of(Row.gap(text))), page).body(false);
  }
}
