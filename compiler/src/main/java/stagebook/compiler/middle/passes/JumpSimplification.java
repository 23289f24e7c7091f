package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;
import stagebook.vm.base.Job;

/**
 * Tidies the graph: a jump to a jump goes straight on, a block that nothing reaches goes, and a
 * block with one way in joins the block before it.
 */
final class JumpSimplification {
  private JumpSimplification() {}

  static Procedure run(FlowGraph graph, Reasons reasons) {
    FlowGraph threaded = graph.of(thread(graph, reasons));
    return join(threaded.of(prune(threaded, reasons)), reasons);
  }

  private static Procedure thread(FlowGraph graph, Reasons reasons) {
    Map<Integer, Integer> destinations = new HashMap<>();
    List<BasicBlock> blocks = new ArrayList<>();
    for (BasicBlock block : graph.procedure().blocks()) {
      Job.checkpoint();
      Instr.Exit exit =
          Rewrite.labels(block.exit(), label -> destination(label, graph, destinations));
      if (exit instanceof Instr.Jump jump
          && graph.block(graph.indexOf(jump.label())).code().getFirst()
              instanceof Instr.Return end) {
        exit = reasons.returnsAtOnce(new Instr.Return(end.value(), end.origin()), jump.label());
      } else if (!exit.equals(block.exit())) {
        reasons.threaded(exit);
      }
      blocks.add(block.withExit(exit));
    }
    return graph.procedure().withBlocks(blocks);
  }

  /**
   * Where a chain of empty blocks ends. A chain that runs in a circle is an endless loop, and stays
   * one.
   */
  private static int destination(int label, FlowGraph graph, Map<Integer, Integer> known) {
    Integer end = known.putIfAbsent(label, label);
    if (end == null) {
      end =
          graph.block(graph.indexOf(label)).code().getFirst() instanceof Instr.Jump jump
              ? destination(jump.label(), graph, known)
              : label;
      known.put(label, end);
    }
    return end;
  }

  private static Procedure prune(FlowGraph graph, Reasons reasons) {
    BitSet reached = new BitSet();
    graph.reversePostorder().forEach(reached::set);
    List<BasicBlock> blocks = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      BasicBlock block = graph.block(index);
      if (reached.get(index)) {
        blocks.add(block);
      } else {
        reasons.unreachable(block);
      }
    }
    return graph.procedure().withBlocks(blocks);
  }

  private static Procedure join(FlowGraph graph, Reasons reasons) {
    List<BasicBlock> blocks = new ArrayList<>();
    for (int index = 0; index < graph.size(); index++) {
      Job.checkpoint();
      if (!continuesAnother(index, graph)) {
        List<Instr> code = new ArrayList<>(graph.block(index).code());
        while (code.getLast() instanceof Instr.Jump jump
            && continuesAnother(graph.indexOf(jump.label()), graph)) {
          code.removeLast();
          reasons.joined(jump);
          code.addAll(graph.block(graph.indexOf(jump.label())).code());
        }
        blocks.add(graph.block(index).withCode(code));
      }
    }
    return graph.procedure().withBlocks(blocks);
  }

  private static boolean continuesAnother(int index, FlowGraph graph) {
    int[] from = graph.predecessors(index);
    return from.length == 1 && graph.block(from[0]).exit() instanceof Instr.Jump;
  }
}
