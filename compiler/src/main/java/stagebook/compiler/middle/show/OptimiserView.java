package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.IrText;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.passes.Optimiser;
import stagebook.compiler.middle.passes.Reasons;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Shows what each pass changed and why, and the code that is left. */
public final class OptimiserView {
  /** How many unchanged lines are shown on each side of a change. */
  private static final int CONTEXT = 2;

  private OptimiserView() {}

  /** The turns' changes to the procedures that {@code chosen} picks. */
  public static Shape of(
      IrProgram start, List<Optimiser.Turn> turns, Function<IrProgram, List<Procedure>> chosen) {
    List<Shape> parts = new ArrayList<>();
    Set<String> idle = new LinkedHashSet<>();
    turns.forEach(turn -> idle.add(turn.pass().key()));
    for (Optimiser.Turn turn : turns) {
      List<Procedure> before = chosen.apply(turn.before());
      List<Procedure> after = chosen.apply(turn.after());
      List<Row> rows = new ArrayList<>();
      for (int at = 0; at < before.size(); at++) {
        if (!before.get(at).equals(after.get(at))) {
          if (!before.get(at).name().isEmpty()) {
            rows.add(Row.heading(before.get(at).origin().span(), IrText.heading(before.get(at))));
          }
          rows.addAll(rows(Diff.between(before.get(at), after.get(at)), turn.reasons()));
        }
      }
      if (!rows.isEmpty()) {
        idle.remove(turn.pass().key());
        String title =
            turn.pass().key()
                + ": "
                + turn.pass().title()
                + (turn.round() > 1 ? ", round " + turn.round() : "");
        parts.add(new Table(title, List.of(Column.code("code"), Column.text("why")), rows));
      }
    }
    if (!idle.isEmpty()) {
      parts.add(Note.info("Nothing to do for " + Words.list(idle, "and") + "."));
    }
    List<Procedure> result = chosen.apply(turns.isEmpty() ? start : turns.getLast().after());
    parts.add(
        new Lines(
            "Result: "
                + Words.count(size(result), "instruction")
                + ", from "
                + Words.number(size(chosen.apply(start))),
            IrListing.lines(result)));
    return Group.of(parts);
  }

  private static int size(List<Procedure> procedures) {
    return procedures.stream().mapToInt(Procedure::size).sum();
  }

  private static List<Row> rows(List<Diff.Entry> diff, Reasons reasons) {
    BitSet shown = new BitSet();
    for (int at = 0; at < diff.size(); at++) {
      if (diff.get(at).mark() != Mark.NONE) {
        shown.set(Math.max(0, at - CONTEXT), Math.min(diff.size(), at + CONTEXT + 1));
      }
    }
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < diff.size(); at++) {
      Job.checkpoint();
      Diff.Entry entry = diff.get(at);
      if (shown.get(at) || (at > 0 && shown.get(at - 1) && shown.get(at + 1))) {
        String why =
            entry.mark() == Mark.NONE || (entry.moved() && entry.mark() == Mark.REMOVED)
                ? ""
                : entry.instr().map(reasons::of).orElse("");
        rows.add(
            Row.of(entry.instr().map(Instr::span).orElse(Span.NONE), entry.text(), why)
                .marked(entry.mark()));
      } else if (at == 0 || shown.get(at - 1)) {
        int next = shown.nextSetBit(at);
        rows.add(Row.gap(Words.count((next < 0 ? diff.size() : next) - at, "unchanged line")));
      }
    }
    return rows;
  }
}
