package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.ListingTable;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;

/** Draws machine code, with its jumps in the margin and a colour for each source line. */
final class ListingView {
  private ListingView() {}

  static Element draw(Listing listing, Page page) {
    ListingTable rows = new ListingTable(listing);
    boolean numbered =
        listing.form() == Listing.Form.BOTH || listing.form() == Listing.Form.ASSEMBLED;
    boolean banded = listing.counts().isEmpty() && !coloursTellNothing(listing.code());
    Table table = numbered && banded ? withLineNumbers(rows) : rows.table();
    return draw(
        rows,
        new TableView(table, page),
        page,
        (index, row, line) -> line.classed(banded ? page.band(row.span()) : ""));
  }

  /** Draws {@code view}, whose rows are those of {@code listing}. */
  static Element draw(ListingTable listing, TableView view, Page page, TableView.Touch touch) {
    page.useStyle("listing");
    JumpArrows arrows = new JumpArrows(listing, view.height());
    Element table =
        view.touching(
                (index, row, line) -> {
                  ((Element) line.children().getFirst()).children().addAll(arrows.in(index));
                  touch.apply(index, row, line);
                })
            .draw()
            .classed("sb-listing")
            .styled("--sb-margin:" + arrows.width() + "px");
    return arrows.leftOut() == 0
        ? table
        : table.add(
            tag("div", "sb-faint")
                .text(
                    "The margin has no room for "
                        + Words.count(arrows.leftOut(), "more arrow")
                        + "."));
  }

  /** All instructions came from one line, or each from a line of its own. */
  private static boolean coloursTellNothing(Code code) {
    long lines =
        code.instructions().stream()
            .map(Instruction::span)
            .filter(span -> !span.isNone())
            .map(Span::wholeLine)
            .distinct()
            .count();
    return lines <= 1 || lines == code.size();
  }

  /** Says in figures what the colours say: a row names its line if the row above has another. */
  private static Table withLineNumbers(ListingTable listing) {
    Table table = listing.table();
    List<Column> columns = new ArrayList<>(table.columns());
    columns.add(Column.number("line"));
    return Table.lazy(
        table.title(),
        columns,
        table.rows().size(),
        index -> {
          Row row = table.rows().get(index);
          if (row.wide()) {
            return row;
          }
          Span line = row.span().wholeLine();
          int above = index == 0 ? -1 : listing.instructionIn(index - 1);
          boolean repeated =
              line.isNone()
                  || (above >= 0 && line.equals(listing.code().get(above).span().wholeLine()));
          List<Cell> cells = new ArrayList<>(row.cells());
          cells.add(
              repeated
                  ? Cell.EMPTY
                  : Cell.of(
                      List.of(
                          new Cell.Part(
                              Integer.toString(line.line()), Mark.NONE, row.span().excerpt(60)))));
          return Row.of(row.span(), cells).marked(row.mark());
        });
  }
}
