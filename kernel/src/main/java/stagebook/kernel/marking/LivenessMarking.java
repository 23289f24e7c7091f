package stagebook.kernel.marking;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.middle.show.LiveSets;
import stagebook.compiler.program.MiddleEnd;
import stagebook.kernel.marking.Marking.Paper;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Marks the live variables of each block: {@code in(B1) = { a, b }}, and any {@code out} sets
 * given.
 */
public final class LivenessMarking {
  private LivenessMarking() {}

  public static Marking marking() {
    return new Marking("live", Current.SLOT, LivenessMarking::mark);
  }

  private static String mark(Paper paper) {
    List<LiveSets> all =
        LiveSets.of(
            MiddleEnd.ir(
                MiddleEnd.source(paper.program().program()), paper.given().compileOptions()));
    boolean several = all.stream().map(LiveSets::function).distinct().count() > 1;
    Map<String, LiveSets> blocks = new LinkedHashMap<>();
    all.forEach(
        sets ->
            blocks.put(
                (several && !sets.function().isEmpty() ? sets.function() + "." : "") + sets.block(),
                sets));
    Set<String> open = new LinkedHashSet<>(blocks.keySet());
    for (Span line : paper.lines()) {
      WrittenSet set = WrittenSet.read(line, "in(B1) = { a, b }");
      LiveSets right = blocks.get(set.owner());
      if (right == null || !List.of("", "in", "out").contains(set.label())) {
        throw Handwork.slip(
            line,
            "this is not the in or out set of a block",
            "the blocks are " + Words.shorten(Words.list(blocks.keySet(), "and"), 200));
      }
      boolean out = set.label().equals("out");
      WrittenSet.compare(
          line,
          (out ? "out(" : "in(") + set.owner() + ")",
          WrittenSet.members(set.members(), name -> false),
          out ? right.out() : right.in(),
          "variable");
      if (!out) {
        open.remove(set.owner());
      }
    }
    if (!open.isEmpty()) {
      throw Failure.of(
          "in(" + open.iterator().next() + ") is not given", "write a line for every block");
    }
    return "The live variables are right.";
  }
}
