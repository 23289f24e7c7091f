package stagebook.compiler.middle.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.NaturalLoop;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Rewrite;

/** Collects code that must run once on the way into a loop, and makes a place for it. */
public final class Preheaders {
  private final FlowGraph graph;
  private final Map<Integer, Entrance> byHeader = new HashMap<>();

  private record Entrance(NaturalLoop loop, List<Instr> code) {}

  public Preheaders(FlowGraph graph) {
    this.graph = graph;
  }

  public void add(NaturalLoop loop, Instr instr) {
    byHeader
        .computeIfAbsent(loop.header(), header -> new Entrance(loop, new ArrayList<>()))
        .code()
        .add(instr);
  }

  /**
   * The procedure made of {@code blocks}, which match the graph's one for one, and of the collected
   * code.
   */
  public Procedure insertInto(List<BasicBlock> blocks) {
    if (byHeader.isEmpty()) {
      return graph.procedure().withBlocks(blocks);
    }
    List<BasicBlock> changed = new ArrayList<>(blocks);
    Map<Integer, BasicBlock> inFrontOf = new HashMap<>();
    int freeLabel = graph.procedure().freeLabel();
    for (int header = 0; header < graph.size(); header++) {
      Entrance entrance = byHeader.get(header);
      if (entrance == null) {
        continue;
      }
      int label = graph.block(header).label();
      List<Integer> outside = new ArrayList<>();
      for (int from : graph.predecessors(header)) {
        if (!entrance.loop().contains(from)) {
          outside.add(from);
        }
      }
      List<Instr> code = new ArrayList<>(entrance.code());
      BasicBlock before = changed.get(outside.getFirst());
      if (outside.size() == 1 && before.exit() instanceof Instr.Jump jump) {
        code.add(jump);
        changed.set(outside.getFirst(), before.endingIn(code));
      } else {
        int preheader = freeLabel++;
        code.add(new Instr.Jump(label, code.getLast().origin()));
        inFrontOf.put(header, new BasicBlock(preheader, List.copyOf(code)));
        for (int from : outside) {
          Instr.Exit exit =
              Rewrite.labels(
                  changed.get(from).exit(), target -> target == label ? preheader : target);
          changed.set(from, changed.get(from).withExit(exit));
        }
      }
    }
    List<BasicBlock> all = new ArrayList<>();
    for (int index = 0; index < changed.size(); index++) {
      Optional.ofNullable(inFrontOf.get(index)).ifPresent(all::add);
      all.add(changed.get(index));
    }
    return graph.procedure().withBlocks(all);
  }
}
