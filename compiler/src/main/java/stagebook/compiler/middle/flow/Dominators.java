package stagebook.compiler.middle.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.Job;

/**
 * A block dominates another if every path from the entry to the other passes through it. This is
 * the iterative algorithm of Cooper, Harvey and Kennedy.
 */
public final class Dominators {
  private static final int UNKNOWN = -1;

  private final int[] rank;
  private final int[] parent;
  private final List<List<Integer>> children = new ArrayList<>();

  // When a walk over the tree enters and leaves each block, which makes 'dominates' two
  // comparisons.
  private final int[] entered;
  private final int[] left;
  private int clock;

  public Dominators(FlowGraph graph) {
    List<Integer> order = graph.reversePostorder();
    rank = new int[graph.size()];
    parent = new int[graph.size()];
    entered = new int[graph.size()];
    left = new int[graph.size()];
    for (int at = 0; at < order.size(); at++) {
      rank[order.get(at)] = at;
    }
    Arrays.fill(parent, 1, parent.length, UNKNOWN);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int block : order.subList(1, order.size())) {
        Job.checkpoint();
        int common = UNKNOWN;
        int[] from = graph.predecessors(block);
        for (int at = from.length - 1; at >= 0; at--) {
          if (isReached(from[at])) {
            common = common == UNKNOWN ? from[at] : commonAncestor(common, from[at]);
          }
        }
        changed |= common != parent[block];
        parent[block] = common;
      }
    }
    for (int block = 0; block < graph.size(); block++) {
      children.add(new ArrayList<>());
    }
    for (int block = 1; block < graph.size(); block++) {
      if (isReached(block)) {
        children.get(parent[block]).add(block);
      }
    }
    number(0);
  }

  public boolean isReached(int block) {
    return parent[block] != UNKNOWN;
  }

  /** The blocks whose nearest dominator this one is. */
  public List<Integer> children(int block) {
    return children.get(block);
  }

  public boolean dominates(int above, int below) {
    return isReached(below) && entered[above] <= entered[below] && left[below] <= left[above];
  }

  private int commonAncestor(int first, int second) {
    int a = first;
    int b = second;
    while (a != b) {
      if (rank[a] > rank[b]) {
        a = parent[a];
      } else {
        b = parent[b];
      }
    }
    return a;
  }

  private void number(int block) {
    entered[block] = ++clock;
    for (int child : children(block)) {
      number(child);
    }
    left[block] = ++clock;
  }
}
