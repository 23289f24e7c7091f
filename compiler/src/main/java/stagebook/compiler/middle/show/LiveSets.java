package stagebook.compiler.middle.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * The variables that are live at the two ends of one block, by name and in sorted order, as {@code
 * %liveness} shows them.
 *
 * @param function empty at the top level
 */
public record LiveSets(String function, String block, List<String> in, List<String> out) {
  /** The sets of all blocks that the programmer wrote. */
  public static List<LiveSets> of(IrProgram program) {
    List<LiveSets> all = new ArrayList<>();
    for (Procedure procedure : program.written()) {
      FlowGraph graph = new FlowGraph(procedure);
      Dataflow<Var> live = graph.live();
      for (int index = 0; index < graph.size(); index++) {
        Job.checkpoint();
        all.add(
            new LiveSets(
                procedure.name(),
                graph.block(index).name(),
                names(live.in(index)),
                names(live.out(index))));
      }
    }
    return all;
  }

  static List<String> names(Facts<Var> live) {
    return live.values().stream().map(Var::name).sorted().toList();
  }
}
