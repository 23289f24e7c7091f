package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.NaturalLoop;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;

/**
 * Turns {@code while (c) S} into {@code if (c) do S while (c)}, by putting a copy of the test where
 * the jump back to it stood. That saves a jump in every turn of the loop.
 */
final class LoopRotation {
  /** A longer test is not worth its copy. */
  private static final int LONGEST_TEST = 12;

  private LoopRotation() {}

  static Procedure run(FlowGraph graph, Reasons reasons) {
    List<BasicBlock> blocks = new ArrayList<>(graph.procedure().blocks());
    for (NaturalLoop loop : graph.loops()) {
      BasicBlock header = graph.block(loop.header());
      int latch = loop.latches().getFirst();
      boolean testsAtTop =
          header.exit() instanceof Instr.Branch branch
              && !(loop.contains(graph.indexOf(branch.yes()))
                  && loop.contains(graph.indexOf(branch.no())));
      if (testsAtTop
          && header.code().size() <= LONGEST_TEST
          && loop.latches().size() == 1
          && graph.block(latch).exit() instanceof Instr.Jump) {
        List<Instr> test = new ArrayList<>();
        header.code().forEach(instr -> test.add(twin(instr)));
        reasons.rotated(test.getFirst(), header);
        blocks.set(latch, graph.block(latch).endingIn(test));
      }
    }
    return graph.procedure().withBlocks(blocks);
  }

  /**
   * Analyses and views tell definitions and exits apart by identity, so a copy must be a new
   * object.
   */
  private static Instr twin(Instr instr) {
    return switch (instr) {
      case Instr.Definition definition -> Rewrite.target(definition, definition.target());
      case Instr.Branch branch ->
          new Instr.Branch(
              branch.op(),
              branch.left(),
              branch.right(),
              branch.yes(),
              branch.no(),
              branch.origin());
      default -> instr;
    };
  }
}
