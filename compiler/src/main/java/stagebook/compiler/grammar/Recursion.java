package stagebook.compiler.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import stagebook.vm.base.Job;

/** The nonterminals that lead back to themselves, by one way of going from a rule to its parts. */
public final class Recursion {
  private final Grammar grammar;
  private final Function<Production, List<Symbol>> parts;
  // Tarjan's algorithm for strongly connected components. 0 means "not yet" in all three.
  private final int[] visited;
  private final int[] lowest;
  private final int[] component;
  private final Deque<Integer> open = new ArrayDeque<>();
  private int clock;

  private Recursion(Grammar grammar, Function<Production, List<Symbol>> parts) {
    this.grammar = grammar;
    this.parts =
        parts.andThen(symbols -> symbols.stream().filter(symbol -> !symbol.terminal()).toList());
    int count = grammar.nonterminals().size();
    visited = new int[count];
    lowest = new int[count];
    component = new int[count];
    for (Symbol symbol : grammar.nonterminals()) {
      if (visited[symbol.index()] == 0) {
        visit(symbol);
      }
    }
  }

  /** Left recursion: A ⇒+ A α. */
  public static Recursion left(Grammar grammar) {
    return new Recursion(grammar, rule -> grammar.sets().leading(rule.body()));
  }

  /** Cycles: A ⇒+ A. */
  public static Recursion cycles(Grammar grammar) {
    return new Recursion(grammar, rule -> standingAlone(grammar, rule));
  }

  /** The symbols of a rule that are left alone when all the others derive ε. */
  static List<Symbol> standingAlone(Grammar grammar, Production rule) {
    List<Symbol> solid =
        rule.body().stream().filter(symbol -> !grammar.sets().nullable(symbol)).toList();
    return solid.isEmpty() ? rule.body() : solid.size() == 1 ? solid : List.of();
  }

  public List<Symbol> symbols() {
    return grammar.nonterminals().stream()
        .filter(symbol -> successors(symbol).stream().anyMatch(next -> together(symbol, next)))
        .toList();
  }

  /** Whether each of two nonterminals leads to the other. */
  public boolean together(Symbol a, Symbol b) {
    return component[a.index()] == component[b.index()];
  }

  /** The fewest rules that lead from one of {@link #symbols} back to it. */
  public List<Production> loop(Symbol from) {
    Map<Symbol, Production> reachedBy = new HashMap<>();
    Deque<Symbol> waiting = new ArrayDeque<>(List.of(from));
    while (!reachedBy.containsKey(from)) {
      Job.checkpoint();
      for (Production rule : grammar.productions(waiting.remove())) {
        for (Symbol next : parts.apply(rule)) {
          if (together(from, next) && reachedBy.putIfAbsent(next, rule) == null) {
            waiting.add(next);
          }
        }
      }
    }
    List<Production> backwards = new ArrayList<>();
    Symbol at = from;
    do {
      backwards.add(Objects.requireNonNull(reachedBy.get(at)));
      at = backwards.getLast().head();
    } while (!at.equals(from));
    return backwards.reversed();
  }

  private List<Symbol> successors(Symbol symbol) {
    return grammar.productions(symbol).stream()
        .flatMap(rule -> parts.apply(rule).stream())
        .toList();
  }

  private void visit(Symbol symbol) {
    Job.checkpoint();
    int at = symbol.index();
    visited[at] = ++clock;
    lowest[at] = clock;
    open.push(at);
    for (Symbol next : successors(symbol)) {
      if (visited[next.index()] == 0) {
        visit(next);
      }
      if (component[next.index()] == 0) {
        lowest[at] = Math.min(lowest[at], lowest[next.index()]);
      }
    }
    while (lowest[at] == visited[at] && component[at] == 0) {
      component[open.pop()] = visited[at];
    }
  }
}
