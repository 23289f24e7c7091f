package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Draws a table, as far as the page has room. Other views add their touches to its rows. */
final class TableView {
  /** More rows than these would not fit in any page. */
  private static final int MAX_ROWS = 30_000;

  /** Adds to the element of the row at an index. */
  interface Touch {
    void apply(int index, Row row, Element line);
  }

  private final Table table;
  private final Page page;
  private final boolean signed;
  private final List<Row> rows;
  private Touch touch = (index, row, line) -> {};

  TableView(Table table, Page page) {
    this(table, page, page.rows());
  }

  TableView(Table table, Page page, long most) {
    this.table = table;
    this.page = page;
    this.rows = rowsWithin(Tables.cut(table, most).rows());
    this.signed = rows.stream().anyMatch(row -> !sign(row.mark()).isEmpty());
  }

  TableView touching(Touch newTouch) {
    touch = newTouch;
    return this;
  }

  /** How many rows it will draw at most. */
  int height() {
    return rows.size();
  }

  Element draw() {
    Element element = frame().add(body(signed));
    if (!table.title().isEmpty()) {
      element
          .children()
          .addFirst(
              page.spend(
                  tag("caption").styled("text-align:left").text(CellView.clip(table.title()))));
    }
    return page.pane(tag("div", "sb-table")).add(element);
  }

  /** The table's element, with only its headings. */
  Element frame() {
    Element headings = tag("tr");
    if (signed) {
      headings.add(tag("td"));
    }
    for (Column column : table.columns()) {
      Element heading = column.name().isEmpty() ? tag("td") : tag("th").with("scope", "col");
      headings.add(CellView.aligned(heading, column).text(CellView.clip(column.name())));
    }
    Element frame = tag("table").styled("margin-left:0;table-layout:auto;font-family:monospace");
    Element head = tag("thead");
    ColumnGroups.add(table.columns(), signed, frame, head, page);
    return frame.add(page.spend(head.add(headings)));
  }

  /** The rows, after a column for the signs of their marks if one is wanted. */
  Element body(boolean withSigns) {
    Element body = tag("tbody");
    for (int index = 0; index < rows.size(); index++) {
      Job.checkpoint();
      Element line = line(rows.get(index), withSigns);
      touch.apply(index, rows.get(index), line);
      Optional<Html> written = page.spendIfRoom(line);
      if (written.isEmpty() || (index == rows.size() - 1 && rows.size() == MAX_ROWS)) {
        return body.add(
            page.spend(line(Row.gap(Page.leftOut(table.rows().size() - index, "row")), withSigns)));
      }
      body.add(written.get());
    }
    return body;
  }

  private static List<Row> rowsWithin(List<Row> all) {
    return List.copyOf(all.subList(0, Math.min(all.size(), MAX_ROWS)));
  }

  private Element line(Row row, boolean withSigns) {
    Element line = tag("tr", CellView.markClass(row.mark())).with("data-s", page.link(row.span()));
    if (row.wide()) {
      Element field = CellView.draw(row.cells().getFirst(), Column.code(""), page);
      return line.classed("sb-wide")
          .add(field.with("colspan", table.columns().size() + (withSigns ? 1 : 0)));
    }
    if (withSigns) {
      String meaning =
          row.mark() == Mark.CARRIED ? "from an earlier cell" : Words.lower(row.mark());
      String sign = sign(row.mark());
      line.add(tag("td", "sb-sign").with("title", sign.isEmpty() ? "" : meaning).text(sign));
    }
    for (int at = 0; at < table.columns().size(); at++) {
      Column column = table.columns().get(at);
      Cell cell = at < row.cells().size() ? row.cells().get(at) : Cell.EMPTY;
      if (column.kind() == Column.Kind.HEAT && cell.share() > 0) {
        line.classed(cell.share() < 1 ? "sb-heat" : "sb-heat sb-hottest")
            .styled("--sb-heat:" + CellView.percent(cell.share()));
      }
      line.add(CellView.draw(cell, column, page));
    }
    return line;
  }

  private static String sign(Mark mark) {
    return switch (mark) {
      case ADDED -> "+";
      case REMOVED -> "−";
      case CHANGED -> "•";
      case GOOD -> "✓";
      case BAD -> "✗";
      case CARRIED -> "↑";
      case NONE, FAINT, KEYWORD -> "";
    };
  }
}
