package stagebook.compiler.middle.passes;

import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;

/**
 * Removes an instruction whose value nobody needs, unless it may fault. A use by such an
 * instruction makes nothing live, so whole chains go at once, and so does a counter that only feeds
 * itself.
 */
final class DeadCode extends Liveness {
  private DeadCode() {}

  static Procedure run(FlowGraph graph, Reasons reasons) {
    return EachInstr.rewrite(
        graph,
        new DeadCode(),
        (instr, liveAfter) -> {
          if (instr instanceof Instr.Definition definition && isDead(instr, liveAfter)) {
            reasons.dead(definition);
            return null;
          }
          if (instr instanceof Instr.Copy copy && copy.target().equals(copy.value())) {
            reasons.copiesToItself(copy);
            return null;
          }
          return instr;
        });
  }

  private static boolean isDead(Instr instr, Facts<Var> liveAfter) {
    return instr instanceof Instr.Definition definition
        && !isLive(definition.target(), liveAfter)
        && instr.isRemovable();
  }

  @Override
  protected boolean counts(Var used, Instr user, Facts<Var> liveAfter) {
    return !isDead(user, liveAfter);
  }
}
