package stagebook.compiler.middle.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import stagebook.vm.base.Job;

/**
 * A loop in a flow graph. A back edge goes from a latch to a header that dominates it, and the loop
 * is all that can reach a latch without passing through the header.
 *
 * @param blocks its members, the header and inner loops included, in layout order
 */
public record NaturalLoop(int header, List<Integer> latches, List<Integer> blocks) {
  /** A graph's loops, each before the loops inside it. */
  static List<NaturalLoop> findAll(FlowGraph graph) {
    if (!goesBack(graph)) {
      return List.of();
    }
    Dominators dominators = new Dominators(graph);
    List<NaturalLoop> loops = new ArrayList<>();
    int[] visitedFor = new int[graph.size()];
    for (int header : graph.reversePostorder()) {
      List<Integer> latches = new ArrayList<>();
      for (int from : graph.predecessors(header)) {
        if (dominators.dominates(header, from)) {
          latches.add(from);
        }
      }
      if (latches.isEmpty()) {
        continue;
      }
      Job.checkpoint();
      List<Integer> members = new ArrayList<>(List.of(header));
      visitedFor[header] = header;
      Deque<Integer> waiting = new ArrayDeque<>(latches);
      while (!waiting.isEmpty()) {
        Integer block = waiting.pop();
        if (visitedFor[block] != header && dominators.isReached(block)) {
          visitedFor[block] = header;
          members.add(block);
          for (int from : graph.predecessors(block)) {
            waiting.push(from);
          }
        }
      }
      Collections.sort(members);
      loops.add(new NaturalLoop(header, latches, members));
    }
    return loops;
  }

  private static boolean goesBack(FlowGraph graph) {
    for (int block = 0; block < graph.size(); block++) {
      for (int next : graph.successors(block)) {
        if (next <= block) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean contains(int block) {
    return Collections.binarySearch(blocks, block) >= 0;
  }
}
