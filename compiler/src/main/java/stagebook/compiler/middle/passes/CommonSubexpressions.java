package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.flow.AvailableExpressions;
import stagebook.compiler.middle.flow.AvailableExpressions.Expression;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.compiler.middle.ir.Var;

/**
 * Computes an expression once. Where {@code a + b} is available, {@code y = a + b} becomes {@code y
 * = e}, and the computations that made it available leave their value in the new variable e. A load
 * is an expression too, and a store makes its location's value available.
 */
final class CommonSubexpressions {
  private final AvailableExpressions analysis;
  private final Reasons reasons;
  private final Map<Expression, Var> holders = new HashMap<>();
  private int variables;

  private CommonSubexpressions(Procedure procedure, Reasons reasons) {
    this.analysis = new AvailableExpressions(procedure, true);
    this.reasons = reasons;
    this.variables = procedure.variables();
  }

  static Procedure run(FlowGraph graph, Reasons reasons) {
    CommonSubexpressions pass = new CommonSubexpressions(graph.procedure(), reasons);
    if (pass.analysis.isEmpty()) {
      return graph.procedure();
    }
    Procedure reusing = EachInstr.rewrite(graph, pass.analysis, pass::reuse);
    return pass.holders.isEmpty()
        ? reusing
        : pass.fillHolders(graph.of(reusing)).withVariables(pass.variables);
  }

  private Instr reuse(Instr instr, Facts<Expression> available) {
    Expression expression = analysis.computedBy(instr);
    if (expression == null
        || !(instr instanceof Instr.Definition definition)
        || !expression.isAvailable(available)) {
      return instr;
    }
    Var holder =
        holders.computeIfAbsent(
            expression,
            unused ->
                Var.temporary(variables, "_e" + variables++, definition.target().heapPointer()));
    return reasons.reused(new Instr.Copy(definition.target(), holder, instr.origin()), expression);
  }

  /** Makes a computation fill its expression's holder, if some reuse will read that. */
  private Procedure fillHolders(FlowGraph graph) {
    Dataflow<Var> live = Dataflow.solve(graph, new HolderLiveness());
    List<BasicBlock> blocks = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      Iterator<Facts<Var>> liveAfter = live.atEach(index).iterator();
      List<Instr> code = new ArrayList<>();
      for (Instr instr : graph.block(index).code()) {
        Var holder = holderOf(instr);
        Facts<Var> after = liveAfter.next();
        code.addAll(
            holder != null && Liveness.isLive(holder, after)
                ? filling(holder, instr)
                : List.of(instr));
      }
      blocks.add(graph.block(index).withCode(code));
    }
    return graph.procedure().withBlocks(blocks);
  }

  private List<Instr> filling(Var holder, Instr instr) {
    Expression expression = analysis.computedBy(instr);
    if (instr instanceof Instr.Store store) {
      return List.of(
          store, reasons.kept(new Instr.Copy(holder, store.value(), store.origin()), expression));
    }
    Instr.Definition definition = (Instr.Definition) instr;
    return List.of(
        reasons.kept(Rewrite.target(definition, holder), expression),
        new Instr.Copy(definition.target(), holder, instr.origin()));
  }

  private @Nullable Var holderOf(Instr instr) {
    return holders.get(analysis.computedBy(instr));
  }

  /** Liveness as it would be if every computation filled its holder. */
  private final class HolderLiveness extends Liveness {
    @Override
    public Facts<Var> transfer(Instr instr, Facts<Var> after) {
      Var holder = holderOf(instr);
      return super.transfer(instr, holder == null ? after : after.without(holder.id()));
    }
  }
}
