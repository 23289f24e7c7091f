package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;

/**
 * A kernel of items and their closure: the core of an {@link LrState}. The closure is taken twice
 * over: of the items in the constructor, and for LALR(1) and LR(1), of their {@link #lookaheads}.
 */
final class ItemSet {
  /** The kernel comes first. */
  final List<LrItem> items;

  final int kernelSize;

  /** For each symbol after a dot, the places of the items that move over it, in kernel order. */
  final Map<Symbol, List<Integer>> moves = new LinkedHashMap<>();

  /** For each item, the place of the one whose set it uses: the rules of one head share a set. */
  private final int[] setOwner;

  /** For each item {@code A → α • B β}, the place of the first rule of B; otherwise -1. */
  private final int[] firstRuleOfNext;

  /** While an item has its dot before a nonterminal, adds that nonterminal's rules. */
  ItemSet(List<LrItem> kernel, Function<Symbol, List<LrItem>> initialItems) {
    items = new ArrayList<>(kernel);
    kernelSize = kernel.size();
    Map<Symbol, Integer> addedAt = new HashMap<>();
    for (int at = 0; at < items.size(); at++) {
      if (!items.get(at).isComplete()) {
        Symbol next = items.get(at).next();
        moves.computeIfAbsent(next, key -> new ArrayList<>(1)).add(at);
        if (!next.terminal()
            && !initialItems.apply(next).isEmpty()
            && addedAt.putIfAbsent(next, items.size()) == null) {
          items.addAll(initialItems.apply(next));
        }
      }
    }
    moves.values().forEach(places -> places.sort(Comparator.comparing(items::get, LrItem.ORDER)));
    setOwner = new int[items.size()];
    firstRuleOfNext = new int[items.size()];
    for (int at = 0; at < items.size(); at++) {
      LrItem item = items.get(at);
      setOwner[at] = at < kernelSize ? at : addedAt.getOrDefault(item.rule().head(), at);
      firstRuleOfNext[at] = item.isComplete() ? -1 : addedAt.getOrDefault(item.next(), -1);
    }
  }

  /**
   * The lookaheads of all the items, given those of the kernel. For {@code A → α • B β}, the items
   * of B get FIRST(β), and this item's own lookaheads too if β is nullable.
   */
  BitSet[] lookaheads(List<BitSet> ofKernel) {
    BitSet[] sets = new BitSet[items.size()];
    for (int at = 0; at < sets.length; at++) {
      sets[at] =
          at < kernelSize
              ? ofKernel.get(at)
              : setOwner[at] == at ? new BitSet() : sets[setOwner[at]];
    }
    for (boolean again = true; again; ) {
      Job.checkpoint();
      again = false;
      for (int at = 0; at < sets.length; at++) {
        if (firstRuleOfNext[at] >= 0) {
          LrItem beta = items.get(at).advanced();
          BitSet ofB = sets[firstRuleOfNext[at]];
          int before = ofB.cardinality();
          ofB.or(beta.first);
          if (beta.nullable) {
            ofB.or(sets[at]);
          }
          // Items further on have yet to pass their lookaheads on in this sweep.
          again |= firstRuleOfNext[at] <= at && ofB.cardinality() > before;
        }
      }
    }
    return sets;
  }
}
