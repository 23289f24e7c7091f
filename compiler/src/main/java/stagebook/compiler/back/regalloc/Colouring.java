package stagebook.compiler.back.regalloc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/**
 * One attempt to colour an interference graph with K registers, after Chaitin and Briggs.
 *
 * <ol>
 *   <li>Coalesce: merge the two sides of a copy, if that cannot make colouring harder.
 *   <li>Simplify: set aside a node with fewer than K neighbours, since a register will be left for
 *       it.
 *   <li>Spill: if there is none, set aside the cheapest node, and hope.
 *   <li>Select: put the nodes back in reverse, each with a register that its neighbours lack.
 * </ol>
 */
public final class Colouring {
  /** Briggs's test looks at every neighbour, so it is not tried on nodes with more than this. */
  private static final int MOST_TESTED = 256;

  /** One variable, or several that were coalesced. */
  private static final class Node {
    final List<Var> members = new ArrayList<>();
    final Set<Node> neighbours = new LinkedHashSet<>();
    final List<Var> partners = new ArrayList<>();
    double cost;
    int degree;
    boolean setAside;
    int register = -1;

    Var first() {
      return members.getFirst();
    }

    @Override
    public String toString() {
      return Words.shorten(
          members.stream().limit(20).map(Var::name).collect(Collectors.joining("+")), 60);
    }
  }

  private final Procedure code;
  private final Interference graph;
  private final int registers;
  private final boolean explained;
  private final Map<Var, Node> nodes = new LinkedHashMap<>();
  private final List<ColouringStep> steps = new ArrayList<>();
  private final List<List<Var>> spills = new ArrayList<>();

  Colouring(
      Procedure code,
      Interference graph,
      int registers,
      ToDoubleFunction<Var> cost,
      boolean explained) {
    this.code = code;
    this.graph = graph;
    this.registers = registers;
    this.explained = explained;
    for (Var variable : graph.variables()) {
      Node node = new Node();
      node.members.add(variable);
      node.cost = cost.applyAsDouble(variable);
      nodes.put(variable, node);
    }
    nodes.forEach(
        (variable, node) -> {
          Job.checkpoint();
          graph.neighbours(variable).forEach(other -> node.neighbours.add(node(other)));
        });
  }

  /** The steps above, in order. {@link RegisterAllocator} writes out any spills and tries again. */
  void colour() {
    graph.moves().stream()
        .sorted(Comparator.comparingDouble(move -> -move.weight()))
        .forEach(this::coalesce);
    simplify().reversed().forEach(this::select);
  }

  /** The code whose variables were coloured. */
  public Procedure code() {
    return code;
  }

  public Interference graph() {
    return graph;
  }

  public List<ColouringStep> steps() {
    return steps;
  }

  /** A variable's register, or -1 if none was left for it. */
  public int registerOf(Var variable) {
    return node(variable).register;
  }

  /** The nodes that got no register. The variables of each can share one word of the frame. */
  public List<List<Var>> spills() {
    return spills;
  }

  private void coalesce(Interference.Move move) {
    Job.checkpoint();
    Node to = node(move.to());
    Node from = node(move.from());
    if (to == from || to.neighbours.contains(from)) {
      return;
    }
    boolean toIsLarger =
        to.neighbours.size() + to.members.size() >= from.neighbours.size() + from.members.size();
    Node large = toIsLarger ? to : from;
    Node small = toIsLarger ? from : to;
    if (Double.isInfinite(to.cost + from.cost) || !isSafe(small, large)) {
      to.partners.add(move.from());
      from.partners.add(move.to());
      return;
    }
    note(
        () ->
            new ColouringStep.Coalesced(
                large.first(), small.first(), to.toString(), from.toString(), move));
    for (Node neighbour : small.neighbours) {
      neighbour.neighbours.remove(small);
      neighbour.neighbours.add(large);
      large.neighbours.add(neighbour);
    }
    small.members.forEach(member -> nodes.put(member, large));
    large.members.addAll(small.members);
    large.partners.addAll(small.partners);
    large.cost += small.cost;
  }

  /**
   * George's test: the merge brings no new busy neighbour. Or Briggs's: it has fewer than K busy
   * ones in all.
   */
  private boolean isSafe(Node small, Node large) {
    Predicate<Node> busy = node -> node.neighbours.size() >= registers;
    return small.neighbours.stream().filter(busy).allMatch(large.neighbours::contains)
        || (large.neighbours.size() <= MOST_TESTED
            && Stream.concat(small.neighbours.stream(), large.neighbours.stream())
                    .distinct()
                    .filter(busy)
                    .count()
                < registers);
  }

  /** Takes the graph apart, and returns the nodes in the order in which they left it. */
  private List<Node> simplify() {
    List<Node> all = new ArrayList<>(new LinkedHashSet<>(nodes.values()));
    Deque<Node> easy = new ArrayDeque<>();
    for (Node node : all.reversed()) {
      node.degree = node.neighbours.size();
      if (node.degree < registers) {
        easy.add(node);
      }
    }
    all.sort(Comparator.comparingDouble(node -> node.cost / Math.max(1, node.degree)));
    Iterator<Node> cheapest = all.iterator();
    List<Node> stack = new ArrayList<>();
    while (stack.size() < all.size()) {
      Job.checkpoint();
      Node node = easy.isEmpty() ? cheapest.next() : easy.remove();
      if (node.setAside) {
        continue;
      }
      if (node.degree < registers) {
        note(() -> new ColouringStep.Simplified(node.first(), node.toString(), node.degree));
      } else {
        note(
            () ->
                new ColouringStep.MaySpill(
                    node.first(), node.toString(), registers, node.cost, node.neighbours.size()));
      }
      node.setAside = true;
      stack.add(node);
      for (Node neighbour : node.neighbours) {
        if (!neighbour.setAside && neighbour.degree-- == registers) {
          easy.add(neighbour);
        }
      }
    }
    return stack;
  }

  private void select(Node node) {
    Job.checkpoint();
    BitSet taken = new BitSet();
    for (Node neighbour : node.neighbours) {
      if (neighbour.register >= 0) {
        taken.set(neighbour.register);
      }
    }
    int choice = taken.nextClearBit(0);
    // A copy that could not be coalesced still vanishes if both sides happen to get one register.
    for (Var partner : node.partners) {
      if (registerOf(partner) >= 0 && !taken.get(registerOf(partner))) {
        choice = registerOf(partner);
        break;
      }
    }
    if (choice < registers) {
      node.register = choice;
      note(() -> new ColouringStep.Selected(node.first(), node.toString(), node.register, taken));
    } else {
      spills.add(node.members);
      note(() -> new ColouringStep.Spilled(node.first(), node.toString(), registers));
    }
  }

  private Node node(Var variable) {
    return Objects.requireNonNull(nodes.get(variable));
  }

  private void note(Supplier<ColouringStep> step) {
    if (explained) {
      steps.add(step.get());
    }
  }
}
