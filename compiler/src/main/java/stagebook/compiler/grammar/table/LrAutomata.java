package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Span;

/**
 * Builds the states of LR automata for a grammar with the added rule {@code S' → S}, number 0. As
 * in yacc, rules that no sentence uses are left out. States are numbered breadth first. {@link
 * LalrLookaheads} makes LALR(1) of the LR(0) states.
 */
final class LrAutomata {
  private LrAutomata() {}

  static List<LrState> lr0(Grammar whole, StateLimit limit) {
    Grammar grammar = whole.reduced();
    List<List<LrItem>> initial = new ArrayList<>();
    for (Symbol head : grammar.nonterminals()) {
      initial.add(
          grammar.productions(head).stream()
              .map(rule -> LrItem.initial(rule, grammar.sets()))
              .toList());
    }
    Numbering<List<LrItem>> kernels = new Numbering<>(limit, "LR(0)");
    kernels.of(List.of(LrItem.initial(augmentation(grammar), grammar.sets())));
    List<LrState> states = new ArrayList<>();
    while (states.size() < kernels.all.size()) {
      ItemSet core = new ItemSet(kernels.all.get(states.size()), head -> initial.get(head.index()));
      Map<Symbol, Integer> transitions = new LinkedHashMap<>();
      core.moves.forEach(
          (symbol, places) ->
              transitions.put(
                  symbol, kernels.of(pick(places, at -> core.items.get(at).advanced()))));
      states.add(new LrState(states.size(), core, List.of(), transitions));
    }
    return states;
  }

  private record Kernel(int lr0State, List<BitSet> lookaheads) {}

  /** Canonical LR(1): an LR(0) state has a copy for each different set of lookaheads. */
  static List<LrState> canonical(Grammar grammar, List<LrState> lr0, StateLimit limit) {
    BitSet end = new BitSet();
    end.set(grammar.end().index());
    Numbering<Kernel> kernels = new Numbering<>(limit, "canonical LR(1)");
    kernels.of(new Kernel(0, List.of(end)));
    List<LrState> states = new ArrayList<>();
    while (states.size() < kernels.all.size()) {
      Kernel kernel = kernels.all.get(states.size());
      LrState plain = lr0.get(kernel.lr0State());
      BitSet[] lookaheads = plain.core.lookaheads(kernel.lookaheads());
      Map<Symbol, Integer> transitions = new LinkedHashMap<>();
      plain.core.moves.forEach(
          (symbol, places) ->
              transitions.put(
                  symbol,
                  kernels.of(new Kernel(plain.after(symbol), pick(places, at -> lookaheads[at])))));
      states.add(new LrState(states.size(), plain.core, kernel.lookaheads(), transitions));
    }
    return states;
  }

  private static Production augmentation(Grammar grammar) {
    String name = grammar.start().name() + "'";
    while (grammar.symbol(name).isPresent()) {
      name += "'";
    }
    Symbol head = new Symbol(name, false, grammar.nonterminals().size());
    return new Production(0, head, List.of(grammar.start()), Optional.empty(), false, Span.NONE);
  }

  private static <T> List<T> pick(List<Integer> places, IntFunction<T> element) {
    List<T> picked = new ArrayList<>(places.size());
    for (int place : places) {
      picked.add(element.apply(place));
    }
    return picked;
  }

  /** Gives each new kernel the next state number. */
  private static final class Numbering<K> {
    final List<K> all = new ArrayList<>();
    private final Map<K, Integer> numbers = new HashMap<>();
    private final StateLimit limit;
    private final String automaton;

    Numbering(StateLimit limit, String automaton) {
      this.limit = limit;
      this.automaton = automaton;
    }

    int of(K kernel) {
      Integer known = numbers.putIfAbsent(kernel, all.size());
      if (known != null) {
        return known;
      }
      all.add(kernel);
      limit.check(all.size(), "the " + automaton + " automaton");
      return all.size() - 1;
    }
  }
}
