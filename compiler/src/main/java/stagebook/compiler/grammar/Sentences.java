package stagebook.compiler.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import stagebook.vm.base.Job;

/**
 * Lists what a grammar derives, length by length. The lists grow exponentially, so the work has a
 * budget; an empty {@link Optional} from here means that it has run out.
 *
 * <p>A string of terminals is kept as a Java string with one char for each terminal's index.
 */
public final class Sentences {
  /** About how many strings a search may build. It takes a second or two. */
  public static final int BUDGET = 2_000_000;

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Sized(Symbol symbol, int length) {}

  private final Grammar grammar;
  private final Map<Sized, Set<String>> known = new HashMap<>();
  private final Map<Symbol, List<Symbol>> standIns = new HashMap<>();
  private long budget;

  public Sentences(Grammar grammar, long budget) {
    this.grammar = grammar.reduced();
    this.budget = budget;
  }

  /** The first few sentences, shortest first. There are fewer if they are hard to find. */
  public static List<List<Symbol>> shortest(Grammar grammar, int count) {
    List<List<Symbol>> found = new ArrayList<>();
    Optional<List<Symbol>> first = grammar.shortest().expand(List.of(grammar.start()), 200);
    if (first.isEmpty()) {
      return found;
    }
    Sentences sentences = new Sentences(grammar, 20_000);
    for (int length = first.get().size();
        length < first.get().size() + 40 && found.size() < count;
        length++) {
      sentences.ofLength(length).orElse(List.of()).stream()
          .limit(count - (long) found.size())
          .forEach(found::add);
    }
    return found.isEmpty() ? List.of(first.get()) : found;
  }

  /** All sentences of one length, in the order of the grammar's terminals. */
  public Optional<List<List<Symbol>>> ofLength(int length) {
    return withinBudget(
        () ->
            strings(grammar.start(), length).stream()
                .sorted(Sentences::compare)
                .map(this::decode)
                .toList());
  }

  /** The strings of one length that a nonterminal derives in two ways which differ at the root. */
  public Optional<List<List<Symbol>>> derivedTwice(Symbol nonterminal, int length) {
    return withinBudget(
        () -> {
          spend(1);
          Set<String> once = new HashSet<>();
          Set<String> twice = new TreeSet<>();
          Consumer<String> note =
              string -> {
                if (!once.add(string)) {
                  twice.add(string);
                }
              };
          fromShorterParts(nonterminal, length, note);
          for (Symbol alone : length == 0 ? List.<Symbol>of() : standIns(nonterminal)) {
            spend(strings(alone, length).size());
            strings(alone, length).forEach(note);
          }
          return twice.stream().map(this::decode).toList();
        });
  }

  /** Sorting a million strings takes long enough to need the stop button. */
  private static int compare(String a, String b) {
    Job.checkpoint();
    return a.compareTo(b);
  }

  private <T> Optional<T> withinBudget(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Exhausted exhausted) {
      return Optional.empty();
    }
  }

  private Set<String> strings(Symbol symbol, int length) {
    spend(1);
    if (symbol.terminal()) {
      return length == 1 ? Set.of(String.valueOf((char) symbol.index())) : Set.of();
    }
    if (length == 0) {
      return grammar.sets().nullable(symbol) ? Set.of("") : Set.of();
    }
    Set<String> strings = known.get(new Sized(symbol, length));
    if (strings == null) {
      strings = new HashSet<>();
      // A rule such as E → T does not shorten the string, and such rules may form a cycle.
      Set<Symbol> reached = new HashSet<>(List.of(symbol));
      Deque<Symbol> waiting = new ArrayDeque<>(reached);
      while (!waiting.isEmpty()) {
        Symbol next = waiting.remove();
        fromShorterParts(next, length, strings::add);
        standIns(next).stream().filter(reached::add).forEach(waiting::add);
      }
      known.put(new Sized(symbol, length), strings);
    }
    return strings;
  }

  /** The nonterminals that can derive the whole of a rule's string, once for each such place. */
  private List<Symbol> standIns(Symbol nonterminal) {
    return standIns.computeIfAbsent(
        nonterminal,
        head ->
            grammar.productions(head).stream()
                .flatMap(rule -> Recursion.standingAlone(grammar, rule).stream())
                .filter(symbol -> !symbol.terminal())
                .toList());
  }

  private void fromShorterParts(Symbol nonterminal, int length, Consumer<String> out) {
    for (Production rule : grammar.productions(nonterminal)) {
      spend(1);
      long spare = length - grammar.shortest().length(rule.body());
      if (spare >= 0) {
        share(rule.body(), (int) spare, length, new ArrayList<>(), out);
      }
    }
  }

  /**
   * Tries each way to share out {@code spare} terminals, beyond what each symbol needs at least.
   */
  private void share(
      List<Symbol> body, int spare, int whole, List<Set<String>> parts, Consumer<String> out) {
    if (parts.size() == body.size()) {
      if (spare == 0) {
        join(parts, 0, "", out);
      }
      return;
    }
    Symbol symbol = body.get(parts.size());
    boolean last = parts.size() == body.size() - 1;
    for (int extra = last ? spare : 0; extra <= (symbol.terminal() ? 0 : spare); extra++) {
      int length = (int) grammar.shortest().length(symbol) + extra;
      if (symbol.terminal() || length < whole || whole == 0) {
        parts.add(strings(symbol, length));
        if (!parts.getLast().isEmpty()) {
          share(body, spare - extra, whole, parts, out);
        }
        parts.removeLast();
      }
    }
  }

  private void join(List<Set<String>> parts, int at, String prefix, Consumer<String> out) {
    if (at == parts.size()) {
      spend(1 + prefix.length() / 32);
      out.accept(prefix);
    } else {
      parts.get(at).forEach(part -> join(parts, at + 1, prefix.concat(part), out));
    }
  }

  private void spend(int work) {
    Job.checkpoint();
    budget -= work;
    if (budget < 0) {
      throw new Exhausted();
    }
  }

  private List<Symbol> decode(String string) {
    Job.checkpoint();
    Symbol[] symbols = new Symbol[string.length()];
    Arrays.setAll(symbols, at -> grammar.terminals().get(string.charAt(at)));
    return List.of(symbols);
  }
}
