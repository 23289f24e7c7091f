package stagebook.kernel.magics.runs;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magics.runs.TraceRows.Field;
import stagebook.vm.run.Snapshot.Word;

/** Lays recorded steps out as a table with all of their state, however wide that makes it. */
final class TraceTable {
  /** With more registers or variables than this, one column lists the changes instead. */
  private static final int MAX_WORD_COLUMNS = 12;

  private TraceTable() {}

  static Table of(String title, TraceRows rows) {
    List<Field> fields = new ArrayList<>(rows.leading());
    fields.add(rows.source());
    fields.addAll(rows.sentence(Column.Kind.TEXT));
    fields.addAll(words(rows));
    fields.addAll(rows.stack(StackLine::top));
    fields.addAll(rows.heap());
    fields.addAll(rows.output());
    return rows.table(title, fields);
  }

  private static List<Field> words(TraceRows rows) {
    Map<String, String> headings = new LinkedHashMap<>();
    for (StepChanges step : rows.steps()) {
      // A register that holds several variables in turn goes by its number alone.
      step.named()
          .forEach(
              (key, word) ->
                  headings.merge(
                      key,
                      StepChanges.heading(word),
                      (old, now) -> old.equals(now) ? old : word.place()));
    }
    if (headings.size() > MAX_WORD_COLUMNS) {
      return List.of(rows.field(Column.code("changes"), TraceTable::changes));
    }
    return headings.entrySet().stream()
        .map(each -> rows.field(Column.number(each.getValue()), value(each.getKey())))
        .toList();
  }

  private static Function<StepChanges, Cell> value(String key) {
    return step -> {
      Word word = step.named().get(key);
      return word == null
          ? Cell.EMPTY
          : Cell.of(word.value().text(), step.differs(key, word) ? Mark.CHANGED : Mark.NONE);
    };
  }

  private static Cell changes(StepChanges step) {
    return Cell.of(
        step.named().entrySet().stream()
            .filter(each -> step.differs(each.getKey(), each.getValue()))
            .map(Map.Entry::getValue)
            .map(word -> StepChanges.heading(word) + " = " + word.value().text())
            .collect(joining(", ")),
        Mark.CHANGED);
  }
}
