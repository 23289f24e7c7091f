package stagebook.compiler.back.regalloc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import stagebook.compiler.middle.flow.Dataflow;
import stagebook.compiler.middle.flow.Facts;
import stagebook.compiler.middle.flow.FlowGraph;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;

/** Colours a procedure's variables, spills those left over, and tries again until none is. */
public final class RegisterAllocator {
  /**
   * Where more variables than this are live at once, their graph would grow as the square of their
   * number. The long-lived ones among them stay out of it: they are spilled at once, or if there
   * are registers to spare, each gets its own.
   */
  private static final int CROWD = 64;

  /**
   * A variable that lives for at most this many instructions of one block is never part of a crowd.
   */
  private static final int BRIEF = 16;

  /** Loading a constant again is about this much of the cost of a store and a load. */
  private static final double CONSTANT_DISCOUNT = 0.5;

  private RegisterAllocator() {}

  public static Allocation allocate(Procedure procedure, OptionalInt limit, boolean explained) {
    FlowGraph flow = new FlowGraph(procedure);
    int registers = limit.orElse(Integer.MAX_VALUE);
    List<Var> crowd = crowd(flow, CROWD);
    boolean fits = crowd.size() <= registers - 2 * CROWD;
    if (!fits && registers > CROWD) {
      crowd = crowd(flow, registers);
    }
    boolean spillsCrowd = !fits && !crowd.isEmpty();
    if (spillsCrowd) {
      flow = flow.of(new Spiller(procedure).spill(crowd.stream().map(List::of).toList()));
    }
    Set<Var> owners = new LinkedHashSet<>(spillsCrowd ? List.of() : crowd);
    List<Colouring> attempts = new ArrayList<>();
    while (true) {
      Procedure code = flow.procedure();
      Interference graph = new Interference(flow, owners);
      Spiller spiller = new Spiller(code);
      // A variable made by spilling lives for one instruction, so spilling it would gain nothing.
      ToDoubleFunction<Var> cost =
          variable ->
              variable.id() >= procedure.variables()
                  ? Double.POSITIVE_INFINITY
                  : graph.cost(variable) * (spiller.isConstant(variable) ? CONSTANT_DISCOUNT : 1);
      Colouring colouring = new Colouring(code, graph, registers - owners.size(), cost, explained);
      colouring.colour();
      attempts.add(colouring);
      if (colouring.spills().isEmpty()) {
        return new Allocation(code, registers(colouring, owners), owners, crowd.size(), attempts);
      }
      flow = flow.of(spiller.spill(colouring.spills()));
    }
  }

  private static Map<Var, Integer> registers(Colouring colouring, Set<Var> owners) {
    Map<Var, Integer> registers = new HashMap<>();
    int free = 0;
    for (Var variable : colouring.graph().variables()) {
      registers.put(variable, colouring.registerOf(variable));
      free = Math.max(free, colouring.registerOf(variable) + 1);
    }
    for (Var owner : owners) {
      registers.put(owner, free++);
    }
    return registers;
  }

  private static List<Var> crowd(FlowGraph graph, int most) {
    Procedure procedure = graph.procedure();
    if (procedure.variables() <= most) {
      return List.of();
    }

    Dataflow<Var> live = graph.live();
    Set<Var> crowded = new HashSet<>();
    Facts<Var> previous = Facts.none();
    for (int index = 0; index < graph.size(); index++) {
      for (Facts<Var> after : live.atEach(index)) {
        if (after.size() > most) {
          crowded.addAll(after.minus(previous).values());
          previous = after;
        }
      }
    }
    return crowded.isEmpty()
        ? List.of()
        : Mentions.of(procedure).stream()
            .filter(
                range ->
                    crowded.contains(range.variable)
                        && !(range.local && range.last - range.first <= BRIEF))
            .map(range -> range.variable)
            .toList();
  }
}
