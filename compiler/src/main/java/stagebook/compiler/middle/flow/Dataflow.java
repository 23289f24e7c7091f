package stagebook.compiler.middle.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.ir.Instr;
import stagebook.vm.base.Job;

/**
 * The one dataflow solver. It applies an analysis to block after block until nothing changes: the
 * fixed point.
 */
public final class Dataflow<V> {
  private final FlowGraph graph;
  private final Analysis<V> analysis;

  // The facts where the flow enters and leaves each block; null until it has got there.
  private final List<@Nullable Facts<V>> entering;
  private final List<@Nullable Facts<V>> leaving;

  private Dataflow(FlowGraph graph, Analysis<V> analysis) {
    this.graph = graph;
    this.analysis = analysis;
    this.entering = new ArrayList<>(Collections.nCopies(graph.size(), null));
    this.leaving = new ArrayList<>(entering);
  }

  /**
   * Solves with a worklist, one outermost loop at a time, so that each settles before the code
   * beyond it is looked at. A loop gets one plain round, in which its headers hear from all of
   * their bodies; then the earliest waiting block goes first.
   */
  public static <V> Dataflow<V> solve(FlowGraph graph, Analysis<V> analysis) {
    Dataflow<V> flow = new Dataflow<>(graph, analysis);
    BitSet waiting = new BitSet();
    waiting.set(0, graph.size());
    for (int start = 0, end = 0; start < graph.size(); start = ++end) {
      for (int turn = start; turn <= end; turn++) {
        int block = flow.inFlowOrder(turn);
        for (int source :
            analysis.isForward() ? graph.predecessors(block) : graph.successors(block)) {
          end = Math.max(end, flow.inFlowOrder(source));
        }
        flow.visit(turn, waiting);
      }
      int turn = waiting.nextSetBit(start);
      while (turn >= 0 && turn <= end) {
        turn = waiting.nextSetBit(flow.visit(turn, waiting));
      }
    }
    return flow;
  }

  /**
   * Updates a block, makes those that depend on it wait, and returns the earliest turn that it
   * touched.
   */
  private int visit(int turn, BitSet waiting) {
    waiting.clear(turn);
    int block = inFlowOrder(turn);
    int earliest = turn;
    if (update(block)) {
      for (int next : analysis.isForward() ? graph.successors(block) : graph.predecessors(block)) {
        waiting.set(inFlowOrder(next));
        earliest = Math.min(earliest, inFlowOrder(next));
      }
    }
    return earliest;
  }

  /**
   * Solves as one does on paper, visiting every block in each round. The result is the state after
   * each round; the last changes nothing.
   */
  public static <V> List<Dataflow<V>> rounds(FlowGraph graph, Analysis<V> analysis) {
    List<Dataflow<V>> rounds = new ArrayList<>();
    boolean changed = true;
    while (changed) {
      Dataflow<V> flow = new Dataflow<>(graph, analysis);
      if (!rounds.isEmpty()) {
        Collections.copy(flow.entering, rounds.getLast().entering);
        Collections.copy(flow.leaving, rounds.getLast().leaving);
      }
      changed = false;
      for (int turn = 0; turn < graph.size(); turn++) {
        int block = flow.inFlowOrder(turn);
        Facts<V> before = flow.entering.get(block);
        flow.update(block);
        changed |= differ(before, flow.entering.get(block));
      }
      rounds.add(flow);
    }
    return rounds;
  }

  /** Whether any facts have flowed to a block. Forwards, none reach one that cannot run. */
  public boolean reaches(int block) {
    return entering.get(block) != null;
  }

  /** The facts at a block's start. */
  public Facts<V> in(int block) {
    return Objects.requireNonNullElse(
        (analysis.isForward() ? entering : leaving).get(block), Facts.none());
  }

  /** The facts at a block's end. */
  public Facts<V> out(int block) {
    return Objects.requireNonNullElse(
        (analysis.isForward() ? leaving : entering).get(block), Facts.none());
  }

  /**
   * For each instruction of a block, the facts that flow into it: those before it if the analysis
   * is forward, else those after it.
   */
  public List<Facts<V>> atEach(int block) {
    List<Instr> code = graph.block(block).code();
    List<Facts<V>> all = new ArrayList<>(code.size());
    all.add(analysis.isForward() ? in(block) : out(block));
    for (int turn = 0; turn < code.size() - 1; turn++) {
      all.add(transfer(code, turn, all.get(turn)));
    }
    if (!analysis.isForward()) {
      Collections.reverse(all);
    }
    return all;
  }

  /** Works out one block afresh, and tells whether its neighbours must be looked at again. */
  private boolean update(int block) {
    Facts<V> facts = analysis.isForward() ? fromPredecessors(block) : fromSuccessors(block);
    if (facts == null) {
      return false;
    }
    entering.set(block, facts);
    List<Instr> code = graph.block(block).code();
    for (int turn = 0; turn < code.size(); turn++) {
      facts = transfer(code, turn, facts);
    }
    return differ(leaving.set(block, facts), facts);
  }

  private @Nullable Facts<V> fromPredecessors(int block) {
    Facts<V> met = block == 0 ? Facts.none() : null;
    for (int from : graph.predecessors(block)) {
      Facts<V> facts = leaving.get(from);
      if (facts != null
          && analysis.mayGo(graph.block(from).exit(), facts, graph.block(block).label())) {
        met = met == null ? facts : analysis.meet(met, facts);
      }
    }
    return met;
  }

  private Facts<V> fromSuccessors(int block) {
    Facts<V> met = null;
    for (int next : graph.successors(block)) {
      Facts<V> facts = leaving.get(next);
      if (facts != null) {
        met = met == null ? facts : analysis.meet(met, facts);
      }
    }
    return met == null ? Facts.none() : met;
  }

  private Facts<V> transfer(List<Instr> code, int turn, Facts<V> facts) {
    Job.checkpoint();
    return analysis.transfer(code.get(analysis.isForward() ? turn : code.size() - 1 - turn), facts);
  }

  private int inFlowOrder(int index) {
    return analysis.isForward() ? index : graph.size() - 1 - index;
  }

  private static <V> boolean differ(@Nullable Facts<V> old, @Nullable Facts<V> now) {
    return now != null && (old == null || !old.sameAs(now));
  }
}
