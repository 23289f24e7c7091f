package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Grammar;

/**
 * The lookaheads of LALR(1), by propagation. The start item has the end of the input. Within a
 * state, {@link ItemSet#lookaheads} spreads the kernel's sets over the closure; between states they
 * flow along the transitions, until no set grows. That gives what merging the canonical LR(1)
 * states of one core would, without building them.
 */
final class LalrLookaheads {
  private LalrLookaheads() {}

  /** The states of the LR(0) automaton, with lookaheads on their kernel items. */
  static List<LrState> addTo(Grammar grammar, List<LrState> lr0) {
    List<LrState> states = new ArrayList<>();
    for (LrState state : lr0) {
      List<BitSet> empty = Stream.generate(BitSet::new).limit(state.kernelSize()).toList();
      states.add(new LrState(state.number(), state.core, empty, state.transitions()));
    }
    states.getFirst().kernelLookaheads.getFirst().set(grammar.end().index());
    BitSet stale = new BitSet();
    stale.set(0, states.size());
    while (!stale.isEmpty()) {
      for (int at = stale.nextSetBit(0); at >= 0; at = stale.nextSetBit(at + 1)) {
        stale.clear(at);
        passOn(states.get(at), states, stale);
      }
    }
    return states;
  }

  /** An item that moves its dot takes its lookaheads along. A state that gains any is stale. */
  private static void passOn(LrState state, List<LrState> states, BitSet stale) {
    List<BitSet> lookaheads = state.lookaheads();
    state.core.moves.forEach(
        (symbol, places) -> {
          LrState target = states.get(state.after(symbol));
          for (int at = 0; at < places.size(); at++) {
            BitSet set = target.kernelLookaheads.get(at);
            int before = set.cardinality();
            set.or(lookaheads.get(places.get(at)));
            if (set.cardinality() > before) {
              stale.set(target.number());
            }
          }
        });
  }
}
