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

/** A state of the LR(0) automaton: a kernel of items, and their closure. */
final class ItemSet {
  /** The kernel comes first. */
  final List<LrItem> items;

  final int kernelSize;

  /** For each symbol after a dot, the places of the items that move over it, in kernel order. */
  final Map<Symbol, List<Integer>> moves = new LinkedHashMap<>();

  // All the closure items of one nonterminal have the same lookaheads. Each entry is the place of
  // the first such item: for the item's own head, and for the nonterminal after its dot (or -1).
  private final int[] shares;
  private final int[] feeds;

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
    shares = new int[items.size()];
    feeds = new int[items.size()];
    for (int at = 0; at < items.size(); at++) {
      LrItem item = items.get(at);
      shares[at] = at < kernelSize ? at : addedAt.getOrDefault(item.rule().head(), at);
      feeds[at] = item.isComplete() ? -1 : addedAt.getOrDefault(item.next(), -1);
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
          at < kernelSize ? ofKernel.get(at) : shares[at] == at ? new BitSet() : sets[shares[at]];
    }
    for (boolean again = true; again; ) {
      Job.checkpoint();
      again = false;
      for (int at = 0; at < sets.length; at++) {
        if (feeds[at] >= 0) {
          LrItem rest = items.get(at).advanced();
          BitSet fed = sets[feeds[at]];
          int before = fed.cardinality();
          fed.or(rest.first);
          if (rest.nullable) {
            fed.or(sets[at]);
          }
          // Items further on have yet to pass their lookaheads on in this sweep.
          again |= feeds[at] <= at && fed.cardinality() > before;
        }
      }
    }
    return sets;
  }
}
