package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import stagebook.vm.base.Job;

/**
 * The shortest string of terminals that each symbol derives. A nonterminal with none is
 * unproductive, and one whose shortest is empty is nullable.
 *
 * <p>This is Knuth's form of Dijkstra's algorithm: a rule is ready once all its nonterminals are
 * settled, and the shortest ready rule settles its head.
 */
public final class ShortestYields {
  /** The length of what derives no string. Sums of real lengths stop growing just under it. */
  public static final long NONE = Long.MAX_VALUE / 4;

  private record Ready(long length, Production rule) {}

  private final long[] lengths;
  private final Production[] best;

  ShortestYields(Grammar grammar) {
    lengths = new long[grammar.nonterminals().size()];
    best = new Production[lengths.length];
    Arrays.fill(lengths, NONE);
    List<Production> rules = grammar.productions();
    PriorityQueue<Ready> ready =
        new PriorityQueue<>(
            Comparator.comparingLong(Ready::length).thenComparingInt(each -> each.rule().number()));
    Map<Symbol, List<Integer>> uses = new HashMap<>();
    int[] unsettled = new int[rules.size()];
    for (int at = 0; at < rules.size(); at++) {
      for (Symbol symbol : rules.get(at).body()) {
        if (!symbol.terminal()) {
          unsettled[at]++;
          uses.computeIfAbsent(symbol, key -> new ArrayList<>()).add(at);
        }
      }
      if (unsettled[at] == 0) {
        ready.add(new Ready(rules.get(at).body().size(), rules.get(at)));
      }
    }
    while (!ready.isEmpty()) {
      Job.checkpoint();
      Ready next = ready.remove();
      Symbol head = next.rule().head();
      if (lengths[head.index()] == NONE) {
        lengths[head.index()] = next.length();
        best[head.index()] = next.rule();
        for (int user : uses.getOrDefault(head, List.of())) {
          if (--unsettled[user] == 0) {
            ready.add(new Ready(length(rules.get(user).body()), rules.get(user)));
          }
        }
      }
    }
  }

  public static long sum(long a, long b) {
    return a == NONE || b == NONE ? NONE : Math.min(a + b, NONE - 1);
  }

  public long length(Symbol symbol) {
    return symbol.terminal() ? 1 : lengths[symbol.index()];
  }

  public long length(List<Symbol> symbols) {
    long total = 0;
    for (Symbol symbol : symbols) {
      total = sum(total, length(symbol));
    }
    return total;
  }

  public boolean isProductive(List<Symbol> symbols) {
    return length(symbols) != NONE;
  }

  /**
   * The shortest string that productive symbols derive, if it has at most {@code most} terminals.
   */
  public Optional<List<Symbol>> expand(List<Symbol> symbols, int most) {
    if (length(symbols) > most) {
      return Optional.empty();
    }
    List<Symbol> terminals = new ArrayList<>();
    symbols.forEach(symbol -> expandInto(symbol, terminals));
    return Optional.of(terminals);
  }

  private void expandInto(Symbol symbol, List<Symbol> terminals) {
    if (symbol.terminal()) {
      terminals.add(symbol);
    } else if (length(symbol) > 0) {
      best[symbol.index()].body().forEach(part -> expandInto(part, terminals));
    }
  }
}
