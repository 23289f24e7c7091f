package stagebook.compiler.back.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.Notation;

/** Shows a rewriting: the code before and after, row by row, and then the changes in order. */
public final class RewritingView {
  private final List<Instruction> before;
  private final List<Instruction> after;
  private final Notation notation;
  private final List<Alignment.Pair> pairs;
  private final Map<Integer, Set<String>> rulesByRow = new HashMap<>();

  private RewritingView(Rewriting rewriting) {
    before = rewriting.before().instructions();
    after = rewriting.after().instructions();
    notation = rewriting.before().instructionSet().notation();
    pairs = withRedirectedJumps(Alignment.of(before, after), rewriting.changes());
    placeRules(rewriting.changes());
  }

  public static Shape of(Rewriting rewriting) {
    RewritingView view = new RewritingView(rewriting);
    return Group.of(
        view.sideBySide(),
        rewriting.changes().isEmpty()
            ? Note.info("No rule applies to this code.")
            : view.rewrites(rewriting.changes()));
  }

  /** A jump that a rule has sent elsewhere is no survivor. Other labels may differ in name only. */
  private List<Alignment.Pair> withRedirectedJumps(
      List<Alignment.Pair> aligned, List<Rewriting.Change> changes) {
    Set<Alignment.Key> made = new HashSet<>();
    changes.forEach(change -> change.added().forEach(added -> made.add(Alignment.Key.of(added))));
    return aligned.stream()
        .map(
            pair ->
                pair.same()
                        && made.contains(Alignment.Key.of(after.get(pair.after())))
                        && !before
                            .get(pair.before())
                            .target()
                            .equals(after.get(pair.after()).target())
                    ? new Alignment.Pair(pair.before(), pair.after(), false)
                    : pair)
        .toList();
  }

  /** Finds each change's row: that of an instruction that it took away or, failing that, made. */
  private void placeRules(List<Rewriting.Change> changes) {
    List<Function<Instruction, Object>> likenesses =
        List.of(
            instruction -> List.of(Alignment.Key.of(instruction), instruction.origin().comment()),
            Alignment.Key::of,
            Instruction::span);
    Map<Object, Integer> rows = new HashMap<>();
    // Changed rows go in first, since an instruction may have a twin that was left alone.
    for (boolean same : List.of(false, true)) {
      for (int row = 0; row < pairs.size(); row++) {
        Job.checkpoint();
        for (Instruction instruction :
            pairs.get(row).same() == same ? instructions(pairs.get(row)) : List.<Instruction>of()) {
          for (Function<Instruction, Object> likeness : likenesses) {
            rows.putIfAbsent(likeness.apply(instruction), row);
          }
        }
      }
    }
    for (Rewriting.Change change : changes) {
      Job.checkpoint();
      List<Instruction> touched =
          Stream.concat(change.removed().stream(), change.added().stream()).toList();
      List<Integer> candidates =
          likenesses.stream()
              .flatMap(likeness -> touched.stream().map(likeness))
              .map(rows::get)
              .filter(Objects::nonNull)
              .toList();
      candidates.stream()
          .filter(row -> !pairs.get(row).same())
          .findFirst()
          .or(() -> candidates.stream().findFirst())
          .ifPresent(
              row ->
                  rulesByRow
                      .computeIfAbsent(row, unused -> new LinkedHashSet<>())
                      .add(change.rule()));
    }
  }

  private List<Instruction> instructions(Alignment.Pair pair) {
    return Stream.concat(at(before, pair.before()).stream(), at(after, pair.after()).stream())
        .toList();
  }

  private static Optional<Instruction> at(List<Instruction> code, int index) {
    return index == Alignment.NONE ? Optional.empty() : Optional.of(code.get(index));
  }

  private Table sideBySide() {
    return Table.lazy(
        "Before: "
            + Words.count(before.size(), "instruction")
            + ". After: "
            + Words.number(after.size())
            + ".",
        List.of(
            Column.remark("label"),
            Column.code("before"),
            Column.remark("label"),
            Column.code("after"),
            Column.text("rule")),
        pairs.size(),
        this::row);
  }

  private Row row(int index) {
    Alignment.Pair pair = pairs.get(index);
    List<Cell> cells =
        new ArrayList<>(side(at(before, pair.before()), pair.same() ? Mark.NONE : Mark.REMOVED));
    cells.addAll(side(at(after, pair.after()), pair.same() ? Mark.NONE : Mark.ADDED));
    cells.add(Cell.of(String.join(", ", rulesByRow.getOrDefault(index, Set.of()))));
    Mark mark =
        pair.same()
            ? Mark.NONE
            : pair.after() == Alignment.NONE
                ? Mark.REMOVED
                : pair.before() == Alignment.NONE ? Mark.ADDED : Mark.CHANGED;
    return Row.of(instructions(pair).getFirst().span(), cells).marked(mark);
  }

  private List<Cell> side(Optional<Instruction> instruction, Mark mark) {
    return instruction
        .map(shown -> List.of(Cell.of(labels(shown).strip()), Cell.of(notation.spell(shown), mark)))
        .orElse(List.of(Cell.EMPTY, Cell.EMPTY));
  }

  private Table rewrites(List<Rewriting.Change> changes) {
    return Table.lazy(
        "Rewrites, in order",
        List.of(
            Column.number("pass"),
            Column.text("rule"),
            Column.code("before"),
            Column.code("after")),
        changes.size(),
        index -> {
          Rewriting.Change change = changes.get(index);
          Span span = change.removed().isEmpty() ? Span.NONE : change.removed().getFirst().span();
          return Row.of(
              span,
              Integer.toString(change.pass()),
              change.rule(),
              spell(change.removed(), notation),
              spell(change.added(), notation));
        });
  }

  /** Code on one line, as a rule would write it. */
  public static String spell(List<Instruction> code, Notation notation) {
    return code.isEmpty()
        ? "(nothing)"
        : String.join(
            "; ",
            code.stream()
                .map(instruction -> labels(instruction) + notation.spell(instruction))
                .toList());
  }

  private static String labels(Instruction instruction) {
    return String.join("", instruction.labels().stream().map(label -> label + ": ").toList());
  }
}
