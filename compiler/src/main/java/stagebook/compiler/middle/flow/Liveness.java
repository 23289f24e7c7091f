package stagebook.compiler.middle.flow;

import java.util.List;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Var;

/** A variable is live where some path ahead reads it before writing it: in = use ∪ (out − def). */
public class Liveness implements Analysis<Var> {

  public static boolean isLive(Var variable, Facts<Var> live) {
    return live.about(variable) != null;
  }

  @Override
  public final boolean isForward() {
    return false;
  }

  @Override
  public final Facts<Var> meet(Facts<Var> one, Facts<Var> other) {
    return one.union(other);
  }

  @Override
  public Facts<Var> transfer(Instr instr, Facts<Var> after) {
    Facts<Var> live =
        instr instanceof Instr.Definition definition
            ? after.without(definition.target().id())
            : after;
    List<Atom> operands = instr.operands();
    for (int at = 0; at < operands.size(); at++) {
      if (operands.get(at) instanceof Var used && counts(used, instr, after)) {
        live = live.with(used, used);
      }
    }
    return live;
  }

  /** Whether a use makes its variable live. A variant of the analysis may overlook some. */
  protected boolean counts(Var used, Instr user, Facts<Var> liveAfter) {
    return true;
  }
}
