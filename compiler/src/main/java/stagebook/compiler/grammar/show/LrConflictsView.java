package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stagebook.compiler.grammar.table.ConflictInputs;
import stagebook.compiler.grammar.table.LrAction;
import stagebook.compiler.grammar.table.LrEntry;
import stagebook.compiler.grammar.table.LrTable;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** An LR table's conflicts: those that are left, and then those that precedence settled. */
final class LrConflictsView {
  private static final int MAX_OPEN_SETTLED = 12;
  private static final int MAX_ITEMS = 4;
  private static final int MAX_ACTIONS = 8;
  private static final int MAX_ITEM_WIDTH = 36;

  private final LrTable table;
  private final ConflictInputs inputs;

  private LrConflictsView(LrTable table) {
    this.table = table;
    this.inputs = new ConflictInputs(table);
  }

  static Note summary(LrTable table) {
    String lead =
        "The " + table.kind().title() + " table has " + Words.count(table.states().size(), "state");
    long settled = table.conflicts().stream().filter(conflict -> !conflict.isUnsettled()).count();
    if (settled == table.conflicts().size()) {
      return new Note(
          Note.Tone.GOOD,
          lead
              + (settled == 0
                  ? " and no conflict."
                  : " and no conflict left: precedence settles " + Words.number(settled) + "."));
    }
    List<String> counts = new ArrayList<>(List.of(lead));
    if (table.shiftReduce() > 0) {
      counts.add(Words.count(table.shiftReduce(), "shift/reduce conflict"));
    }
    if (table.reduceReduce() > 0) {
      counts.add(Words.count(table.reduceReduce(), "reduce/reduce conflict"));
    }
    return new Note(
        Note.Tone.BAD,
        Words.list(counts, "and")
            + (settled == 0 ? "." : "; precedence settles " + Words.number(settled) + " more."));
  }

  static List<Shape> of(LrTable table, Predicate<LrEntry> wanted) {
    LrConflictsView view = new LrConflictsView(table);
    List<LrEntry> left =
        table.conflicts().stream().filter(wanted).filter(LrEntry::isUnsettled).toList();
    List<LrEntry> settled =
        table.conflicts().stream()
            .filter(wanted)
            .filter(conflict -> !conflict.isUnsettled())
            .toList();
    List<Shape> parts = new ArrayList<>();
    if (!left.isEmpty()) {
      parts.add(view.list("Conflicts", left));
    }
    if (!settled.isEmpty()) {
      String title = Words.count(settled.size(), "conflict") + " that precedence settles";
      boolean many = settled.size() > MAX_OPEN_SETTLED;
      parts.add(Phrasing.foldedIf(many, title, view.list(many ? "" : title, settled)));
    }
    return parts;
  }

  /** With long rules, three wide columns would not fit on a page, so they become one. */
  private Table list(String title, List<LrEntry> conflicts) {
    boolean stacked =
        conflicts.stream()
            .limit(MAX_OPEN_SETTLED)
            .flatMap(conflict -> items(conflict).lines())
            .anyMatch(line -> line.length() > MAX_ITEM_WIDTH);
    List<Column> columns =
        new ArrayList<>(List.of(Column.number("state"), Column.code("next"), Column.text("kind")));
    columns.addAll(
        stacked
            ? List.of(Column.code("actions and their items, shortest input, outcome"))
            : List.of(
                Column.code("actions and their items"),
                Column.code("shortest input"),
                Column.text("outcome")));
    return Table.lazy(title, columns, conflicts.size(), at -> row(conflicts.get(at), stacked));
  }

  private Row row(LrEntry conflict, boolean stacked) {
    String input = Phrasing.input(table.grammar(), inputs.reaching(conflict), conflict.terminal());
    List<String> texts =
        new ArrayList<>(
            List.of(
                Integer.toString(conflict.state()), conflict.terminal().name(), conflict.kind()));
    texts.addAll(
        stacked
            ? List.of(items(conflict) + "\nreached at: " + input + "\n" + outcome(conflict))
            : List.of(items(conflict), input, outcome(conflict)));
    Span span =
        conflict.candidates().getLast() instanceof LrAction.Reduce reduce
            ? reduce.rule().span()
            : Span.NONE;
    return Row.of(span, texts.toArray(String[]::new));
  }

  private String items(LrEntry conflict) {
    List<LrAction> actions =
        conflict.candidates().subList(0, Math.min(MAX_ACTIONS, conflict.candidates().size()));
    int width = actions.stream().mapToInt(action -> action.brief().length()).max().orElse(0) + 2;
    List<String> lines = new ArrayList<>();
    for (LrAction action : actions) {
      String label = action.brief();
      for (String item : Phrasing.firstLines(table.items(conflict, action), MAX_ITEMS)) {
        lines.add(label + " ".repeat(width - label.length()) + item);
        label = "";
      }
    }
    if (actions.size() < conflict.candidates().size()) {
      lines.add(
          "and "
              + Words.count(
                  conflict.candidates().size() - (long) actions.size(), "more reduction"));
    }
    return String.join("\n", lines);
  }

  private String outcome(LrEntry conflict) {
    String action =
        conflict
            .chosen()
            .map(
                chosen ->
                    switch (chosen) {
                      case LrAction.Shift shift -> "shift";
                      case LrAction.Reduce reduce -> "reduce by rule " + reduce.rule().number();
                      case LrAction.Accept accept -> "accept";
                    })
            .orElse("error");
    String reasons = String.join("; ", conflict.reasons());
    if (!conflict.isUnsettled()) {
      return action + ": " + reasons;
    }
    List<String> lines = new ArrayList<>(List.of("not settled; " + action + " by default"));
    if (!reasons.isEmpty()) {
      lines.add("in part: " + reasons);
    }
    for (LrAction each :
        conflict.remaining().subList(0, Math.min(MAX_ACTIONS, conflict.remaining().size()))) {
      if (each instanceof LrAction.Reduce reduce) {
        remark(conflict, reduce).ifPresent(lines::add);
      }
    }
    return String.join("\n", lines);
  }

  /** The shortest input may reach a cell in a place where one of its reductions would be wrong. */
  private Optional<String> remark(LrEntry conflict, LrAction.Reduce reduce) {
    Optional<String> right =
        inputs
            .reducing(conflict, reduce.rule())
            .map(example -> Phrasing.input(table.grammar(), example.before(), conflict.terminal()));
    if (right.isEmpty()) {
      return Optional.of(reduce.brief() + " is never right here, as LALR(1) would see");
    }
    String shown = Phrasing.input(table.grammar(), inputs.reaching(conflict), conflict.terminal());
    return right
        .filter(input -> !input.equals(shown))
        .map(input -> reduce.brief() + " can be right at: " + input);
  }
}
