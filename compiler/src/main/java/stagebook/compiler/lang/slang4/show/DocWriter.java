package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Breaks a {@link Doc} into lines. Each stands for the first construct that starts on it. */
final class DocWriter {
  /** What fits beside the source on a projector. */
  private static final int WIDTH = 46;

  /** Deeper lines are not indented further, so that they keep some room. */
  private static final int MAX_INDENT = 20;

  static final List<Column> COLUMNS = List.of(Column.code("text"));

  private final List<Row> rows = new ArrayList<>();
  private List<Cell.Part> line = new ArrayList<>();
  private int column;
  private Span source = Span.NONE;

  private DocWriter() {}

  /** A table with a row for each line. Those that {@code own} did not write are marked. */
  static Table table(String title, Doc doc, Source own) {
    DocWriter writer = new DocWriter();
    writer.write(doc, 0, false, 0, Span.NONE);
    writer.endLine(Span.NONE);
    return new Table(
        title, COLUMNS, writer.rows.stream().map(row -> Origins.marked(row, own)).toList());
  }

  /** Writes a doc, after which {@code following} characters come before the next gap. */
  private void write(Doc doc, int indent, boolean flat, int following, Span around) {
    switch (doc) {
      case Doc.Word(Cell.Part part) -> put(part);
      case Doc.Gap gap when flat -> put(new Cell.Part(" "));
      case Doc.Gap gap -> {
        endLine(around);
        put(new Cell.Part(" ".repeat(Math.min(indent, MAX_INDENT))));
      }
      case Doc.Joined joined -> {
        Job.checkpoint();
        source = source.isNone() ? joined.span() : source;
        boolean fits = flat || (joined.isGroup() && column + joined.width() + following <= WIDTH);
        Span inside = joined.span().isNone() ? around : joined.span();
        int[] after = following(joined.parts(), following);
        for (int at = 0; at < after.length; at++) {
          write(joined.parts().get(at), indent + joined.indent(), fits, after[at], inside);
        }
        // A line on which nothing starts, such as "end", belongs to what it closes.
        source = source.isNone() ? joined.span() : source;
      }
    }
  }

  private static int[] following(List<Doc> parts, int last) {
    int[] widths = new int[parts.size()];
    int width = last;
    for (int at = parts.size() - 1; at >= 0; at--) {
      widths[at] = width;
      Doc part = parts.get(at);
      width = Math.min(part.head() + (part.hasGap() ? 0 : width), Doc.TOO_WIDE);
    }
    return widths;
  }

  private void put(Cell.Part part) {
    if (!part.text().isEmpty()) {
      line.add(part);
      column += part.text().length();
    }
  }

  private void endLine(Span around) {
    rows.add(Row.of(source.isNone() ? around : source, List.of(Cell.of(line))));
    line = new ArrayList<>();
    column = 0;
    source = Span.NONE;
  }
}
