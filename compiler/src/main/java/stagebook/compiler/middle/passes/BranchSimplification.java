package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Atom;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.BinaryOp;
import stagebook.compiler.middle.ir.Const;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * Lets a branch make its own comparison: {@code t = a < b; if t != 0} becomes {@code t = a < b; if
 * a < b}, which usually leaves t dead.
 */
final class BranchSimplification {
  private BranchSimplification() {}

  static Procedure run(FlowGraph graph, Reasons reasons) {
    List<BasicBlock> blocks = new ArrayList<>();
    for (BasicBlock block : graph.procedure().blocks()) {
      Job.checkpoint();
      blocks.add(
          block.exit() instanceof Instr.Branch branch
              ? block.withExit(simplify(branch, block.body(), reasons))
              : block);
    }
    return graph.procedure().withBlocks(blocks);
  }

  private static Instr.Exit simplify(Instr.Branch written, List<Instr> body, Reasons reasons) {
    if (written.yes() == written.no()) {
      return reasons.hasOneTarget(new Instr.Jump(written.yes(), written.origin()));
    }
    Instr.Branch branch = written;
    Set<Atom> changedSince = new HashSet<>();
    for (Instr instr : body.reversed()) {
      if (instr instanceof Instr.Definition definition
          && changedSince.add(definition.target())
          && instr instanceof Instr.Binary test
          && test.op().isComparison()
          && testsTruthOf(branch, test.target())
          && !changedSince.contains(test.left())
          && !changedSince.contains(test.right())) {
        BinaryOp op = branch.op() == BinaryOp.UNEQUAL ? test.op() : test.op().negated();
        branch =
            reasons.testsItself(
                new Instr.Branch(
                    op, test.left(), test.right(), branch.yes(), branch.no(), branch.origin()),
                test);
      }
    }
    return branch;
  }

  private static boolean testsTruthOf(Instr.Branch branch, Var variable) {
    return (branch.op() == BinaryOp.UNEQUAL || branch.op() == BinaryOp.EQUAL)
        && branch.left().equals(variable)
        && branch.right().equals(Const.ZERO);
  }
}
