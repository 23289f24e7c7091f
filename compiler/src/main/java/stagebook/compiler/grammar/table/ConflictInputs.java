package stagebook.compiler.grammar.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Contexts;
import stagebook.compiler.grammar.Contexts.Context;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;

/** Finds the shortest inputs that bring an LR parser to its conflicts. */
public final class ConflictInputs {
  /** A form that the start symbol derives, cut where the parser meets the conflict. */
  public record Example(List<Symbol> before, List<Symbol> after) {}

  private final LrTable table;
  private final Grammar grammar;
  private final Map<Symbol, Contexts> contexts = new HashMap<>();

  public ConflictInputs(LrTable table) {
    this.table = table;
    this.grammar = table.grammar();
  }

  /**
   * The stack with the shortest yield that reaches a cell; if possible, with its terminal legal
   * next.
   */
  public List<Symbol> reaching(LrEntry conflict) {
    LrState state = table.states().get(conflict.state());
    Stream<Example> examples;
    if (!conflict.hasShift() && reducing(conflict).findAny().isPresent()) {
      examples = reducing(conflict);
    } else {
      examples =
          state.items().stream()
              .limit(state.kernelSize())
              .flatMap(
                  item ->
                      example(state.number(), item.rule(), item.seen(), grammar.end(), false)
                          .stream());
    }
    return examples
        .map(Example::before)
        .min(Comparator.comparingLong(before -> grammar.shortest().length(before)))
        .orElseThrow();
  }

  /**
   * For each reduction in a cell, the shortest case in which it is the right move, if there is one.
   */
  public Stream<Example> reducing(LrEntry conflict) {
    return conflict.candidates().stream()
        .flatMap(
            action ->
                action instanceof LrAction.Reduce reduce
                    ? reducing(conflict, reduce.rule()).stream()
                    : Stream.empty());
  }

  public Optional<Example> reducing(LrEntry conflict, Production rule) {
    return example(conflict.state(), rule, rule.body(), conflict.terminal(), true);
  }

  private Optional<Example> example(
      int state, Production rule, List<Symbol> seen, Symbol lookahead, boolean followed) {
    if (rule.number() == 0) {
      return Optional.of(new Example(seen, List.of()));
    }
    Optional<Context> context =
        contexts
            .computeIfAbsent(lookahead, key -> Contexts.before(grammar, key, this::after))
            .shortest(
                rule.head(),
                site -> (site.followed() || !followed) && walk(site.state(), seen) == state);
    return context.map(
        found ->
            new Example(
                Stream.concat(found.before().stream(), seen.stream()).toList(), found.after()));
  }

  private int after(int state, Symbol symbol) {
    return table.states().get(state).after(symbol);
  }

  private int walk(int from, List<Symbol> symbols) {
    int state = from;
    for (Symbol symbol : symbols) {
      state = after(state, symbol);
    }
    return state;
  }
}
