package stagebook.compiler.grammar.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.compiler.grammar.Symbol;

/** A state of an LR automaton: its items, perhaps with lookaheads, and where each symbol leads. */
public final class LrState {
  final ItemSet core;

  /** Empty in the LR(0) automaton. */
  final List<BitSet> kernelLookaheads;

  private final int number;
  private final Map<Symbol, Integer> transitions;

  LrState(
      int number, ItemSet core, List<BitSet> kernelLookaheads, Map<Symbol, Integer> transitions) {
    this.number = number;
    this.core = core;
    this.kernelLookaheads = kernelLookaheads;
    this.transitions = transitions;
  }

  public int number() {
    return number;
  }

  /** The kernel, and then the items that closure adds. */
  public List<LrItem> items() {
    return Collections.unmodifiableList(core.items);
  }

  public int kernelSize() {
    return core.kernelSize;
  }

  /** A set of terminals for each of {@link #items}; no sets in the LR(0) automaton. */
  public List<BitSet> lookaheads() {
    return kernelLookaheads.isEmpty()
        ? List.of()
        : Arrays.asList(core.lookaheads(kernelLookaheads));
  }

  public Map<Symbol, Integer> transitions() {
    return transitions;
  }

  /** The state that a symbol leads to, which must be one of {@link #transitions}. */
  public int after(Symbol symbol) {
    return Objects.requireNonNull(transitions.get(symbol));
  }
}
