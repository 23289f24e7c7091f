package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import stagebook.vm.base.Job;

/**
 * One unknown set for each nonterminal, with demands of two kinds: "this set holds these members"
 * and "this set includes that one". FIRST and FOLLOW are the least solutions of such demands.
 */
final class SetEquations {
  private final List<BitSet> given = new ArrayList<>();
  private final List<Set<Integer>> includers = new ArrayList<>();

  SetEquations(int unknowns) {
    for (int at = 0; at < unknowns; at++) {
      given.add(new BitSet());
      includers.add(new LinkedHashSet<>());
    }
  }

  /** The members that a set holds outright. The caller adds to them. */
  BitSet members(Symbol of) {
    return given.get(of.index());
  }

  void include(Symbol larger, Symbol smaller) {
    includers.get(smaller.index()).add(larger.index());
  }

  /** Solves in rounds. Each passes on what the round before added, and reports what it adds. */
  List<BitSet> solve(Consumer<Map<Integer, BitSet>> eachRound) {
    List<BitSet> sets = new ArrayList<>();
    Map<Integer, BitSet> offered = new HashMap<>();
    for (int at = 0; at < given.size(); at++) {
      sets.add(new BitSet());
      offered.put(at, (BitSet) given.get(at).clone());
    }
    while (true) {
      offered.forEach((at, members) -> members.andNot(sets.get(at)));
      offered.values().removeIf(BitSet::isEmpty);
      if (offered.isEmpty()) {
        return sets;
      }
      eachRound.accept(offered);
      Map<Integer, BitSet> next = new HashMap<>();
      offered.forEach(
          (at, added) -> {
            Job.checkpoint();
            sets.get(at).or(added);
            includers
                .get(at)
                .forEach(larger -> next.computeIfAbsent(larger, key -> new BitSet()).or(added));
          });
      offered = next;
    }
  }
}
