package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.flow.Analysis;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;

/**
 * The walk that several passes share: solve an analysis, then rewrite each instruction in the light
 * of its facts.
 */
final class EachInstr {
  private EachInstr() {}

  /** Gives an instruction's replacement, or null to remove it. */
  interface Rule<V> {
    @Nullable Instr apply(Instr instr, Facts<V> facts);
  }

  static <V> Procedure rewrite(FlowGraph graph, Analysis<V> analysis, Rule<V> rule) {
    Dataflow<V> flow = Dataflow.solve(graph, analysis);
    List<BasicBlock> blocks = new ArrayList<>(graph.procedure().blocks());
    for (int index = 0; index < graph.size(); index++) {
      if (flow.reaches(index)) {
        Iterator<Facts<V>> facts = flow.atEach(index).iterator();
        List<Instr> code = new ArrayList<>();
        for (Instr instr : graph.block(index).code()) {
          Instr replacement = rule.apply(instr, facts.next());
          if (replacement != null) {
            code.add(replacement);
          }
        }
        blocks.set(index, graph.block(index).withCode(code));
      }
    }
    return graph.procedure().withBlocks(blocks);
  }
}
