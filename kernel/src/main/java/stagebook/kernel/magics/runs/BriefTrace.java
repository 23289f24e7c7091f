package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magics.runs.StepChanges.Change;
import stagebook.kernel.magics.runs.TraceRows.Field;
import stagebook.vm.run.Snapshot.Word;

/**
 * Lays a trace out for a projector, with each instruction and what it changed in sight. What the
 * rows change gets a column each if there is room, and else one column lists the changes.
 */
final class BriefTrace {
  /** How many characters an output holds in JupyterLab, on 1,280 pixels at 150%. */
  private static final int ROOM = 83;

  /** The space between two columns, in characters. */
  private static final double GAP = 2.4;

  private static final int LEAST_WIDTH = 16;

  /** Enough for the top of a stack, or for a sentence on two lines. */
  private static final int EASY_WIDTH = 24;

  private final TraceRows rows;
  private final List<Field> leading;

  /** For each word outside the stack that a row changes, its heading. */
  private final Map<String, String> changing = new HashMap<>();

  private boolean renamed;

  private BriefTrace(TraceRows rows) {
    this.rows = rows;
    this.leading = rows.leading();
    for (StepChanges step : rows.steps()) {
      for (Change change : step.changes()) {
        if (!change.key().isEmpty() && step.differs(change.key(), change.word())) {
          String earlier = changing.put(change.key(), change.label());
          renamed |= earlier != null && !earlier.equals(change.label());
        }
      }
    }
  }

  static Shape of(String title, TraceRows rows) {
    BriefTrace layout = new BriefTrace(rows);
    Shape table = rows.table(title, layout.withColumns().orElseGet(layout::withList));
    return Unchanged.among(rows.steps(), layout.changing.keySet())
        .<Shape>map(text -> Group.of(table, Note.info(text)))
        .orElse(table);
  }

  /** A column for each word that changes, and the whole stack, if all that is in sight. */
  private Optional<List<Field>> withColumns() {
    if (renamed || changing.size() * GAP > ROOM || rows.steps().stream().anyMatch(this::hides)) {
      return Optional.empty();
    }
    List<Field> state =
        join(columns(), rows.stack(stack -> stack.folded().top()), rows.heap(), rows.output());
    List<Field> source = List.of(rows.source());
    double spare = ROOM - width(join(leading, state));
    double sentence = rows.isInterpreted() ? EASY_WIDTH + GAP : 0;
    if (spare >= width(source) + sentence) {
      return Optional.of(join(leading, source, rows.sentence(Column.Kind.TEXT), state));
    }
    boolean crowdsOutSentence = rows.isInterpreted() && !rows.stack(StackLine::top).isEmpty();
    return spare < width(rows.line()) || crowdsOutSentence
        ? Optional.empty()
        : Optional.of(join(leading, rows.line(), state, rows.sentence(Column.Kind.CODE), source));
  }

  private boolean hides(StepChanges step) {
    return StackLine.of(step).folded().isCut();
  }

  /** A cell is empty while its register holds something other than what the heading says. */
  private List<Field> columns() {
    Map<String, String> ordered = new LinkedHashMap<>();
    for (StepChanges step : rows.steps()) {
      step.named().keySet().stream()
          .filter(changing::containsKey)
          .forEach(key -> ordered.computeIfAbsent(key, changing::get));
    }
    List<Field> fields = new ArrayList<>();
    ordered.forEach(
        (key, label) ->
            fields.add(rows.field(Column.number(label), step -> cell(step, key, label))));
    return fields;
  }

  private static Cell cell(StepChanges step, String key, String label) {
    Word word = step.named().get(key);
    if (word == null || !StepChanges.heading(word).equals(label)) {
      return Cell.EMPTY;
    }
    boolean set = step.changes().stream().anyMatch(change -> change.key().equals(key));
    return Cell.of(word.value().text(), set ? Mark.CHANGED : Mark.NONE);
  }

  /** The list and the stack's top share the room. An interpreter's sentence needs no stack. */
  private List<Field> withList() {
    List<Field> first = join(leading, rows.line());
    List<Field> output = rows.output();
    boolean stacked = !rows.isInterpreted() && !rows.stack(StackLine::top).isEmpty();
    double room = ROOM - width(join(first, output));
    List<Field> list = list(characters(stacked || rows.isInterpreted() ? room / 2 : room), stacked);
    List<Field> source = List.of(rows.source());
    double spare = room - width(list);
    int left = characters(spare - width(source) >= EASY_WIDTH ? spare - width(source) : spare);
    List<Field> stack = stacked ? rows.stack(all -> all.folded().within(left)) : List.of();
    return join(first, list, stack, output, rows.sentence(Column.Kind.CODE), source);
  }

  /** Beside the stack, its pointer says nothing new. */
  private List<Field> list(int width, boolean stacked) {
    return TraceRows.unlessEmpty(
        rows.field(
            Column.code("changes"),
            step -> {
              List<Change> changes =
                  step.changes().stream()
                      .filter(change -> !(stacked && change.word().place().equals("sp")))
                      .toList();
              List<String> phrases =
                  new ArrayList<>(
                      ChangeList.runs(changes).stream().map(ChangeList::phrase).toList());
              if (!step.entry().heap().isEmpty()) {
                phrases.addFirst(step.entry().heap());
              }
              return ChangeList.cell(phrases, width);
            }));
  }

  private static int characters(double room) {
    return Math.max(LEAST_WIDTH, (int) (room - GAP));
  }

  private static double width(List<Field> fields) {
    return fields.stream().mapToDouble(field -> field.width() + GAP).sum();
  }

  @SafeVarargs
  private static List<Field> join(List<Field>... groups) {
    List<Field> all = new ArrayList<>();
    for (List<Field> group : groups) {
      all.addAll(group);
    }
    return all;
  }
}
