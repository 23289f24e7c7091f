package stagebook.compiler.back.regalloc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.middle.ir.Var;

/**
 * Registers without {@code -O}: each variable has its own. Only the temporaries inside one block
 * take turns, which keeps the frames of a deep recursion small.
 */
public final class PlainAllocator {
  private PlainAllocator() {}

  public static Allocation allocate(Procedure procedure) {
    Map<Var, Integer> registers = new HashMap<>();
    Set<Var> owners = new HashSet<>();
    List<Mentions.Range> sharers = new ArrayList<>();
    for (Mentions.Range range : Mentions.of(procedure)) {
      if (range.local && range.variable.isTemporary()) {
        sharers.add(range);
      } else {
        registers.put(range.variable, owners.size());
        owners.add(range.variable);
      }
    }
    BitSet taken = new BitSet();
    Queue<Mentions.Range> active =
        new PriorityQueue<>(Comparator.comparingInt(range -> range.last));
    for (Mentions.Range range : sharers) {
      while (!active.isEmpty() && active.element().last <= range.first) {
        taken.clear(Objects.requireNonNull(registers.get(active.remove().variable)));
      }
      int register = taken.nextClearBit(owners.size());
      taken.set(register);
      registers.put(range.variable, register);
      active.add(range);
    }
    return new Allocation(procedure, registers, owners, 0, List.of());
  }
}
