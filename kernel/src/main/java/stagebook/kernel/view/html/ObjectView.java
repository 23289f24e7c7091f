package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import java.util.function.IntFunction;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.ObjectTable;

/** Draws an object file as a dump beside its table. Here, items link by their place in the file. */
final class ObjectView {
  private static final int UNITS_IN_LINE = 12;

  /** In characters, so that the dump fits beside the table on a projector. */
  private static final int WIDEST = 36;

  /** Padding that keeps to its number at the end of a line. */
  private static final String UNBROKEN = "\u00a0";

  private ObjectView() {}

  static Html draw(ObjectListing listing, Page page) {
    int[] offsets = ObjectTable.offsets(listing);
    List<Integer> listed = listing.listed();
    IntFunction<String> key = row -> offsets[listed.get(row)] + "," + offsets[listed.get(row) + 1];
    Table table = ObjectTable.of(listing);
    Html meanings =
        page.sharing(
            2,
            () ->
                new TableView(table, page)
                    .touching(
                        (index, row, line) -> {
                          if (!row.wide()) {
                            line.classed(page.band(index)).with("data-s", key.apply(index));
                          }
                        })
                    .draw()
                    .with("data-pane", "items"));

    int digits =
        listed.stream()
            .flatMap(at -> listing.pieces().get(at).units().stream())
            .mapToInt(String::length)
            .max()
            .orElse(0);
    Element dump =
        tag("div", "sb-dump")
            .styled(
                "--sb-line:" + Math.min(UNITS_IN_LINE, WIDEST / (digits + 1)) * (digits + 1) + "ch")
            .with("data-pane", "items");
    int shown = 0;
    for (; shown < Math.min(listed.size(), page.rows()) && !page.isFull(); shown++) {
      Element piece =
          tag("span", page.band(shown))
              .with("data-s", key.apply(shown))
              .with("title", table.rows().get(shown).cells().getLast().text());
      listing
          .pieces()
          .get(listed.get(shown))
          .units()
          .forEach(unit -> piece.text(UNBROKEN.repeat(digits - unit.length()) + unit + " "));
      dump.add(page.spend(piece));
    }
    dump.text(shown < listed.size() ? "…" : "");
    Element file =
        tag("div", "sb-reveal").styled("display:none").add(HtmlView.title("The file")).add(dump);
    return page.run("link", tag("div", "sb-beside").add(meanings).add(file));
  }
}
