package stagebook.compiler.middle.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.ir.BasicBlock;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;

/**
 * A procedure's control-flow graph. A block is known here by its index in the layout, so the entry
 * is 0.
 */
public final class FlowGraph {
  private final Procedure procedure;
  private final Edges edges;
  private @Nullable Dataflow<Var> live;

  /**
   * All that depends only on the graph's shape. Most passes leave that alone, so it is handed on.
   */
  private static final class Edges {
    final int[] indexOfLabel;
    final int[][] successors;
    final int[][] predecessors;
    @Nullable List<NaturalLoop> loops;

    Edges(Procedure procedure) {
      List<BasicBlock> blocks = procedure.blocks();
      indexOfLabel = new int[procedure.freeLabel()];
      for (int index = 0; index < blocks.size(); index++) {
        indexOfLabel[blocks.get(index).label()] = index;
      }
      successors = new int[blocks.size()][];
      int[] incoming = new int[blocks.size()];
      for (int index = 0; index < blocks.size(); index++) {
        int[] targets = blocks.get(index).targets();
        for (int at = 0; at < targets.length; at++) {
          targets[at] = indexOfLabel[targets[at]];
          incoming[targets[at]]++;
        }
        successors[index] = targets;
      }
      predecessors = new int[blocks.size()][];
      Arrays.setAll(predecessors, index -> new int[incoming[index]]);
      for (int index = blocks.size() - 1; index >= 0; index--) {
        for (int next : successors[index]) {
          predecessors[next][--incoming[next]] = index;
        }
      }
    }
  }

  public FlowGraph(Procedure procedure) {
    this(procedure, new Edges(procedure));
  }

  private FlowGraph(Procedure procedure, Edges edges) {
    this.procedure = procedure;
    this.edges = edges;
  }

  /** The graph of a changed procedure. It shares with this one whatever is still true. */
  public FlowGraph of(Procedure changed) {
    boolean sameShape = changed.blocks().size() == size();
    for (int index = 0; sameShape && index < size(); index++) {
      BasicBlock block = changed.blocks().get(index);
      sameShape =
          block.label() == block(index).label()
              && Arrays.equals(block.targets(), block(index).targets());
    }
    return sameShape ? new FlowGraph(changed, edges) : new FlowGraph(changed);
  }

  /** The loops, each before the loops inside it. */
  public List<NaturalLoop> loops() {
    if (edges.loops == null) {
      edges.loops = NaturalLoop.findAll(this);
    }
    return edges.loops;
  }

  /** The live variables. */
  public Dataflow<Var> live() {
    if (live == null) {
      live = Dataflow.solve(this, new Liveness());
    }
    return live;
  }

  public Procedure procedure() {
    return procedure;
  }

  public int size() {
    return procedure.blocks().size();
  }

  public BasicBlock block(int index) {
    return procedure.blocks().get(index);
  }

  public int indexOf(int label) {
    return edges.indexOfLabel[label];
  }

  public int[] successors(int index) {
    return edges.successors[index];
  }

  public int[] predecessors(int index) {
    return edges.predecessors[index];
  }

  /** The blocks that the entry reaches, each before its successors except along back edges. */
  public List<Integer> reversePostorder() {
    List<Integer> finished = new ArrayList<>();
    visit(0, new boolean[size()], finished);
    Collections.reverse(finished);
    return finished;
  }

  private void visit(int index, boolean[] seen, List<Integer> finished) {
    seen[index] = true;
    for (int next : successors(index)) {
      if (!seen[next]) {
        visit(next, seen, finished);
      }
    }
    finished.add(index);
  }
}
