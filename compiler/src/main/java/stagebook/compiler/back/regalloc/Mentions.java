package stagebook.compiler.back.regalloc;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * Where a procedure's variables are mentioned, by the position of the instruction in the layout.
 */
final class Mentions {
  /**
   * One variable's first and last mention. It is local if it is defined, and then used, within one
   * block.
   */
  static final class Range {
    final Var variable;
    final int first;
    private final int block;
    int last;
    boolean local;

    private Range(Var variable, int first, int block, boolean defined) {
      this.variable = variable;
      this.first = first;
      this.block = block;
      this.local = defined;
    }
  }

  private Mentions() {}

  /** The ranges in order of first mention. */
  static Collection<Range> of(Procedure procedure) {
    Map<Var, Range> ranges = new LinkedHashMap<>();
    int position = 0;
    for (BasicBlock block : procedure.blocks()) {
      for (Instr instr : block.code()) {
        Job.checkpoint();
        for (Var used : instr.uses()) {
          note(ranges, new Range(used, position, block.label(), false));
        }
        if (instr instanceof Instr.Definition definition) {
          note(ranges, new Range(definition.target(), position, block.label(), true));
        }
        position++;
      }
    }
    return ranges.values();
  }

  private static void note(Map<Var, Range> ranges, Range mention) {
    Range range =
        Objects.requireNonNullElse(ranges.putIfAbsent(mention.variable, mention), mention);
    range.last = mention.first;
    range.local &= range.block == mention.block;
  }
}
