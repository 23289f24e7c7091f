package stagebook.compiler.back.regalloc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.flow.Liveness;
import stagebook.compiler.middle.ir.Instr;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;

/**
 * The interference graph. Two variables interfere, and so need different registers, if one is
 * defined where the other is live. A copy is the exception: its two sides hold the same value.
 */
public final class Interference {
  /** A mention inside a loop counts this many times one outside it. */
  private static final double LOOP_WEIGHT = 10;

  private static final int DEEPEST_WEIGHED = 8;

  /** A copy between two variables, which vanishes if they get the same register. */
  public record Move(Var to, Var from, double weight) {}

  private final Map<Var, Set<Var>> neighbours = new LinkedHashMap<>();
  private final Map<Var, Double> costs = new HashMap<>();
  private final List<Move> moves = new ArrayList<>();
  private final Dataflow<Var> live;

  /** The graph of all of a procedure's variables except those {@code apart}. */
  Interference(FlowGraph graph, Set<Var> apart) {
    live = apart.isEmpty() ? graph.live() : livenessWithout(graph, apart);
    int[] depth = new int[graph.size()];
    graph.loops().forEach(loop -> loop.blocks().forEach(block -> depth[block]++));
    for (int index = 0; index < graph.size(); index++) {
      double weight = Math.pow(LOOP_WEIGHT, Math.min(depth[index], DEEPEST_WEIGHED));
      Iterator<Facts<Var>> liveAfter = live.atEach(index).iterator();
      for (Instr instr : graph.block(index).code()) {
        Job.checkpoint();
        for (Var used : instr.uses()) {
          if (!apart.contains(used)) {
            mention(used, weight);
          }
        }
        Facts<Var> after = liveAfter.next();
        if (instr instanceof Instr.Definition definition && !apart.contains(definition.target())) {
          Var source =
              instr instanceof Instr.Copy copy
                      && copy.value() instanceof Var from
                      && !apart.contains(from)
                  ? from
                  : null;
          define(definition.target(), source, after, weight);
        }
      }
    }
  }

  /** Where the variables of the graph are live. */
  public Dataflow<Var> live() {
    return live;
  }

  private static Dataflow<Var> livenessWithout(FlowGraph graph, Set<Var> apart) {
    return Dataflow.solve(
        graph,
        new Liveness() {
          @Override
          protected boolean counts(Var used, Instr user, Facts<Var> liveAfter) {
            return !apart.contains(used);
          }
        });
  }

  private void define(Var target, @Nullable Var source, Facts<Var> liveAfter, double weight) {
    mention(target, weight);
    if (source != null && !source.equals(target)) {
      moves.add(new Move(target, source, weight));
    }
    for (Var other : liveAfter.values()) {
      if (!other.equals(target) && !other.equals(source) && neighbours(target).add(other)) {
        neighbours(other).add(target);
      }
    }
  }

  private void mention(Var variable, double weight) {
    neighbours.computeIfAbsent(variable, unused -> new LinkedHashSet<>());
    costs.merge(variable, weight, Double::sum);
  }

  public Set<Var> variables() {
    return neighbours.keySet();
  }

  public Set<Var> neighbours(Var variable) {
    return neighbours.computeIfAbsent(variable, unused -> new LinkedHashSet<>());
  }

  public List<Move> moves() {
    return moves;
  }

  /** About how many loads and stores a run would need if the variable were spilled. */
  public double cost(Var variable) {
    return costs.getOrDefault(variable, 0.0);
  }
}
