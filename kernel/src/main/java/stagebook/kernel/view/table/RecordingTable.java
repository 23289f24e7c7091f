package stagebook.kernel.view.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Recording;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;

/** A recorded run as a table, with the sentence that tells each step. */
public final class RecordingTable {
  private RecordingTable() {}

  public static Table of(Recording recording) {
    Optional<Code> code = recording.code();
    boolean prints = recording.steps().stream().anyMatch(step -> !step.printed().isEmpty());
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.number("step"),
                Column.number("line"),
                Column.code(code.isPresent() ? "instruction" : "node"),
                Column.text("what happened")));
    if (prints) {
      columns.add(Column.code("output"));
    }
    return Table.lazy(
        recording.title(),
        columns,
        recording.steps().size(),
        index -> {
          Recording.Moment step = recording.steps().get(index);
          List<Cell> cells =
              List.of(
                  Cell.of(recording.skipped() + index + 1),
                  step.span().isNone() ? Cell.EMPTY : Cell.of(step.span().line()),
                  Cell.of(step.action()),
                  Cell.of(step.sentence()),
                  Cell.of(step.printed().stripTrailing()));
          return Row.of(step.span(), cells.subList(0, columns.size()));
        });
  }

  /** Says which steps are recorded, unless all are. */
  public static Optional<Note> window(Recording recording) {
    if (recording.steps().size() == recording.total() || recording.steps().isEmpty()) {
      return Optional.empty();
    }
    long last = recording.skipped() + recording.steps().size();
    return Optional.of(
        Note.info(
            "This shows steps "
                + Words.number(recording.skipped() + 1)
                + " to "
                + Words.number(last)
                + " of "
                + Words.number(recording.total())
                + (last < recording.total()
                    ? "; --from " + (last + 1) + " shows the next ones."
                    : "; --from N starts at another.")));
  }
}
