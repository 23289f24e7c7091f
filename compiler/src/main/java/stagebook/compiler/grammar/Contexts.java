package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stagebook.vm.base.Job;

/**
 * The shortest ways from the start symbol down to each nonterminal, by Dijkstra's algorithm. They
 * turn a fact about one rule, such as a conflict, into an input that shows it.
 */
public final class Contexts {
  /** An automaton that reads symbols, from state 0. */
  public interface Moves {
    Moves NONE = (state, symbol) -> 0;

    int after(int state, Symbol symbol);
  }

  /**
   * Where a nonterminal is about to begin.
   *
   * @param state the automaton's state after all that comes before it
   * @param followed whether the terminal that was asked about can come just after it
   */
  public record Site(Symbol symbol, int state, boolean followed) {}

  /** A way down to a site: it is at {@code position} in a rule of the nonterminal above. */
  public record Context(
      Site site, long length, @Nullable Context above, List<Symbol> body, int position) {
    /** The symbols to the left of the nonterminal. */
    public List<Symbol> before() {
      List<Symbol> backwards = new ArrayList<>();
      for (Context at = this; at != null; at = at.above) {
        backwards.addAll(at.body.subList(0, at.position).reversed());
      }
      return backwards.reversed();
    }

    /** The symbols to its right. */
    public List<Symbol> after() {
      List<Symbol> symbols = new ArrayList<>();
      for (Context at = this; at != null; at = at.above) {
        symbols.addAll(at.body.subList(at.position + 1, at.body.size()));
      }
      return symbols;
    }
  }

  private final Grammar grammar;
  private final Symbol terminal;
  private final Moves moves;
  private final boolean bothSides;
  private final Map<Site, Long> offered = new HashMap<>();
  private final PriorityQueue<Context> waiting =
      new PriorityQueue<>(Comparator.comparingLong(Context::length));
  private final Map<Symbol, List<Context>> found = new HashMap<>();

  private Contexts(Grammar grammar, Symbol terminal, Moves moves, boolean bothSides) {
    this.grammar = grammar.reduced();
    this.terminal = terminal;
    this.moves = moves;
    this.bothSides = bothSides;
    Site top = new Site(grammar.start(), 0, terminal.equals(grammar.end()));
    offer(new Context(top, 0, null, List.of(grammar.start()), 0));
    Set<Site> settled = new HashSet<>();
    while (!waiting.isEmpty()) {
      Job.checkpoint();
      Context context = waiting.remove();
      if (settled.add(context.site())) {
        found.computeIfAbsent(context.site().symbol(), key -> new ArrayList<>()).add(context);
        this.grammar
            .productions(context.site().symbol())
            .forEach(rule -> descend(context, rule.body()));
      }
    }
  }

  /** A context's length is that of the shortest input on both sides of the nonterminal. */
  public static Contexts around(Grammar grammar) {
    return new Contexts(grammar, grammar.end(), Moves.NONE, true);
  }

  /** A context's length is that of the shortest input before the nonterminal. */
  public static Contexts before(Grammar grammar, Symbol lookahead, Moves moves) {
    return new Contexts(grammar, lookahead, moves, false);
  }

  /** The shortest context of a nonterminal among the sites that are wanted. */
  public Optional<Context> shortest(Symbol nonterminal, Predicate<Site> wanted) {
    return found.getOrDefault(nonterminal, List.of()).stream()
        .filter(each -> wanted.test(each.site()))
        .findFirst();
  }

  private void descend(Context from, List<Symbol> body) {
    FirstFollow sets = grammar.sets();
    // Entry i of each array is about the symbols from position i on.
    boolean[] begins = new boolean[body.size() + 1];
    long[] rest = new long[body.size() + 1];
    begins[body.size()] = from.site().followed();
    for (int at = body.size() - 1; at >= 0; at--) {
      Symbol symbol = body.get(at);
      begins[at] = sets.canBegin(symbol, terminal) || (sets.nullable(symbol) && begins[at + 1]);
      rest[at] =
          bothSides ? ShortestYields.sum(grammar.shortest().length(symbol), rest[at + 1]) : 0;
    }
    int state = from.site().state();
    long length = from.length();
    for (int at = 0; at < body.size(); at++) {
      Symbol symbol = body.get(at);
      if (!symbol.terminal()) {
        Site site = new Site(symbol, state, begins[at + 1]);
        offer(new Context(site, ShortestYields.sum(length, rest[at + 1]), from, body, at));
      }
      state = moves.after(state, symbol);
      length = ShortestYields.sum(length, grammar.shortest().length(symbol));
    }
  }

  private void offer(Context context) {
    if (context.length() < offered.getOrDefault(context.site(), Long.MAX_VALUE)) {
      offered.put(context.site(), context.length());
      waiting.add(context);
    }
  }
}
