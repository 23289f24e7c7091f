package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magics.runs.TraceWindow.Entry;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;

/** The steps of a trace, and the columns that its layouts choose from. */
final class TraceRows {
  private static final int SOURCE_WIDTH = 24;

  /** A column, with a cell for each step. */
  record Field(Column column, List<Cell> cells) {
    /** Its longest line, in characters. */
    int width() {
      int widest =
          cells.stream()
              .flatMap(cell -> cell.text().lines())
              .mapToInt(Words::width)
              .max()
              .orElse(0);
      return Math.max(widest, Words.width(column.name()));
    }
  }

  private final Optional<Code> code;
  private final List<StepChanges> steps;
  private final long total;
  private final Sifted sifted;

  /** The steps among which all that are left out lie outside the part that the user chose. */
  record Sifted(long first, long last) {
    static final Sifted NONE = new Sifted(0, 0);
  }

  /** The {@code entries} are some of a run's {@code total} steps. */
  TraceRows(Optional<Code> code, List<Entry> entries, long total, Sifted sifted) {
    this.sifted = sifted;
    this.code = code;
    this.steps = entries.stream().map(StepChanges::new).toList();
    this.total = total;
  }

  List<StepChanges> steps() {
    return steps;
  }

  boolean isInterpreted() {
    return code.isEmpty();
  }

  Field field(Column column, Function<StepChanges, Cell> content) {
    List<Cell> cells = new ArrayList<>();
    for (StepChanges step : steps) {
      Job.checkpoint();
      cells.add(content.apply(step));
    }
    return new Field(column, cells);
  }

  /** Which step a row is, and what it executes. */
  List<Field> leading() {
    Field number = text(Column.number("step"), entry -> Long.toString(entry.number()));
    if (code.isEmpty()) {
      return List.of(number, text(Column.code("node"), Entry::action));
    }
    return List.of(
        number,
        text(Column.remark("at"), entry -> code.get().spellAddress(entry.instruction())),
        text(Column.code("instruction"), Entry::action));
  }

  List<Field> line() {
    return unlessEmpty(
        text(
            Column.number("line"),
            entry -> entry.span().isNone() ? "" : Integer.toString(entry.span().line())));
  }

  Field source() {
    return text(Column.remark("source"), entry -> entry.span().excerpt(SOURCE_WIDTH));
  }

  List<Field> sentence(Column.Kind kind) {
    return code.isPresent()
        ? List.of()
        : List.of(text(new Column("what happened", kind), Entry::sentence));
  }

  List<Field> stack(Function<StackLine, Cell> part) {
    return unlessEmpty(
        field(Column.code("stack (top last)"), step -> part.apply(StackLine.of(step))));
  }

  List<Field> heap() {
    return unlessEmpty(text(Column.code("heap"), Entry::heap));
  }

  List<Field> output() {
    return steps.stream().allMatch(step -> step.entry().printed().isEmpty())
        ? List.of()
        : List.of(text(Column.code("output"), entry -> entry.printed().stripTrailing()));
  }

  static List<Field> unlessEmpty(Field field) {
    return field.cells().stream().allMatch(cell -> cell.parts().isEmpty())
        ? List.of()
        : List.of(field);
  }

  /** The rows, with a remark wherever steps are left out. */
  Table table(String title, List<Field> fields) {
    List<Row> rows = new ArrayList<>();
    long next = 1;
    for (int at = 0; at < steps.size(); at++) {
      Entry entry = steps.get(at).entry();
      gap(next, entry.number() - 1, rows);
      List<Cell> cells = new ArrayList<>();
      for (Field field : fields) {
        cells.add(field.cells().get(at));
      }
      rows.add(Row.of(entry.span(), cells));
      next = entry.number() + 1;
    }
    gap(next, total, rows);
    return new Table(title, fields.stream().map(Field::column).toList(), rows);
  }

  private Field text(Column column, Function<Entry, String> content) {
    return field(column, step -> Cell.of(content.apply(step.entry())));
  }

  private void gap(long first, long last, List<Row> rows) {
    if (first <= last && first >= sifted.first() && last <= sifted.last()) {
      rows.add(Row.gap("… " + Words.count(last - first + 1, "step") + " elsewhere"));
    } else if (first <= last) {
      rows.add(
          Row.gap(
              "… "
                  + Words.count(last - first + 1, "step")
                  + " not shown; see them with --from "
                  + first
                  + ", or show more with --rows N"));
    }
  }
}
