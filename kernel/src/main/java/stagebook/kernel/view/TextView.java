package stagebook.kernel.view;

import java.util.Arrays;
import java.util.List;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.view.picture.ProofFigure;
import stagebook.kernel.view.picture.ProofLayout;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Draws a shape as aligned plain text, for terminals and for clients without HTML. */
final class TextView {
  /** A longer field does not widen its column for every other row. */
  private static final int MAX_PADDING = 160;

  private TextView() {}

  static String render(Shape shape, long rows) {
    return switch (shape) {
      case Table table -> table(Tables.cut(table, rows));
      case Note note -> Tables.sign(note.tone()) + Words.printable(note.text()) + "\n";
      case ValueText value ->
          Words.printable(value.text()) + (value.text().endsWith("\n") ? "" : "\n");
      case Group group ->
          title(group.title())
              + String.join("\n", group.parts().stream().map(part -> render(part, rows)).toList());
      case Proof proof -> proof(proof, rows);
      case Beside beside -> render(beside.withoutSource(), rows);
      case Overview overview -> render(overview.whole(), rows);
      default -> render(Tables.lower(shape), rows);
    };
  }

  private static String proof(Proof proof, long rows) {
    ProofLayout layout = ProofLayout.of(proof, rows);
    StringBuilder text = new StringBuilder(title(proof.title()));
    for (ProofFigure figure : layout.figures()) {
      text.append('\n').append(title(figure.title())).append(Words.printable(figure.text()));
    }
    layout.omission().ifPresent(note -> text.append('\n').append(render(note, rows)));
    return text.toString();
  }

  private static String title(String title) {
    return title.isEmpty() ? "" : Words.printable(title) + "\n";
  }

  private static String table(Table table) {
    List<Row> rows = List.copyOf(table.rows());
    List<List<String>> fields =
        rows.stream().map(row -> row.cells().stream().map(TextView::text).toList()).toList();
    List<String> names =
        table.columns().stream().map(column -> Words.printable(column.name())).toList();
    int[] widths = names.stream().mapToInt(Words::width).toArray();
    for (int index = 0; index < rows.size(); index++) {
      for (int at = 0; !rows.get(index).wide() && at < fields.get(index).size(); at++) {
        int width = fields.get(index).get(at).lines().mapToInt(Words::width).max().orElse(0);
        widths[at] = Math.max(widths[at], Math.min(width, MAX_PADDING));
      }
    }
    boolean signed = rows.stream().anyMatch(row -> !sign(row.mark()).isBlank());
    String margin = signed ? "  " : "";
    StringBuilder text = new StringBuilder(title(table.title()));
    line(margin, names, table.columns(), widths, text);
    line(
        margin,
        Arrays.stream(widths).mapToObj("-"::repeat).toList(),
        table.columns(),
        widths,
        text);
    for (int index = 0; index < rows.size(); index++) {
      Job.checkpoint();
      Row row = rows.get(index);
      if (row.wide()) {
        text.append(margin).append(fields.get(index).getFirst()).append('\n');
        continue;
      }
      List<List<String>> lines =
          fields.get(index).stream().map(field -> field.lines().toList()).toList();
      int height = Math.max(1, lines.stream().mapToInt(List::size).max().orElse(1));
      for (int down = 0; down < height; down++) {
        int at = down;
        line(
            signed ? sign(row.mark()) : "",
            lines.stream().map(field -> at < field.size() ? field.get(at) : "").toList(),
            table.columns(),
            widths,
            text);
      }
    }
    return text.toString();
  }

  private static void line(
      String margin, List<String> fields, List<Column> columns, int[] widths, StringBuilder text) {
    StringBuilder line = new StringBuilder(margin);
    for (int at = 0; at < fields.size(); at++) {
      String padding = " ".repeat(Math.max(0, widths[at] - Words.width(fields.get(at))));
      boolean right = columns.get(at).isNumeric();
      line.append(right ? padding : fields.get(at))
          .append(right ? fields.get(at) : padding)
          .append("  ");
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }

  private static String text(Cell cell) {
    StringBuilder text = new StringBuilder();
    for (Cell.Part part : cell.parts()) {
      text.append(part.mark() == Mark.CHANGED ? "[" + part.text() + "]" : part.text());
    }
    return Words.printable(text.toString());
  }

  private static String sign(Mark mark) {
    return switch (mark) {
      case ADDED -> "+ ";
      case REMOVED -> "- ";
      case CHANGED -> "* ";
      case BAD -> "! ";
      case CARRIED -> "^ ";
      case NONE, GOOD, FAINT, KEYWORD -> "  ";
    };
  }
}
