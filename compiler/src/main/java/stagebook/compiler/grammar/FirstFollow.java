package stagebook.compiler.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.vm.base.Job;

/** Nullable, FIRST and FOLLOW. A {@link BitSet} here holds the indices of terminals. */
public final class FirstFollow {
  /** What one round of the computation added, by the index of the nonterminal. */
  public record Round(Map<Integer, BitSet> added) {}

  private final Grammar grammar;
  private final List<BitSet> first;
  private final List<BitSet> follow;

  FirstFollow(Grammar grammar) {
    this.grammar = grammar;
    first = firstEquations().solve(round -> {});
    follow = followEquations().solve(round -> {});
  }

  public boolean nullable(Symbol symbol) {
    return grammar.shortest().length(symbol) == 0;
  }

  public boolean nullable(List<Symbol> symbols) {
    return grammar.shortest().length(symbols) == 0;
  }

  public List<Symbol> nullable() {
    return grammar.nonterminals().stream().filter(this::nullable).toList();
  }

  /** The terminals that can begin what a symbol derives. It never holds ε. */
  public List<Symbol> first(Symbol symbol) {
    return grammar.terminals(firstSet(List.of(symbol)));
  }

  /** The terminals that can come just after a nonterminal, {@code $} among them. */
  public List<Symbol> follow(Symbol nonterminal) {
    return grammar.terminals(follow.get(nonterminal.index()));
  }

  public BitSet followSet(Symbol nonterminal) {
    return (BitSet) follow.get(nonterminal.index()).clone();
  }

  public BitSet firstSet(List<Symbol> symbols) {
    BitSet set = new BitSet();
    for (Symbol symbol : leading(symbols)) {
      addFirst(symbol, set);
    }
    return set;
  }

  public boolean canBegin(Symbol symbol, Symbol terminal) {
    return symbol.terminal()
        ? symbol.equals(terminal)
        : first.get(symbol.index()).get(terminal.index());
  }

  public boolean canFollow(Symbol nonterminal, Symbol terminal) {
    return follow.get(nonterminal.index()).get(terminal.index());
  }

  /** The symbols that can come first: those up to and including the first that is not nullable. */
  public List<Symbol> leading(List<Symbol> symbols) {
    int count = 0;
    while (count < symbols.size() && nullable(symbols.get(count))) {
      count++;
    }
    return symbols.subList(0, Math.min(count + 1, symbols.size()));
  }

  /** The nonterminals that each round finds nullable, knowing only what the rounds before found. */
  public List<List<Symbol>> nullableRounds() {
    List<List<Symbol>> rounds = new ArrayList<>();
    Set<Symbol> known = new HashSet<>();
    List<Production> open = new ArrayList<>(grammar.productions());
    open.removeIf(rule -> !nullable(rule.body()));
    while (!open.isEmpty()) {
      Job.checkpoint();
      List<Symbol> found =
          open.stream()
              .filter(rule -> known.containsAll(rule.body()))
              .map(Production::head)
              .distinct()
              .toList();
      rounds.add(found);
      known.addAll(found);
      open.removeIf(rule -> known.contains(rule.head()));
    }
    return rounds;
  }

  /** The first rounds of FIRST, at most {@code most} of them. */
  public List<Round> firstRounds(int most) {
    return rounds(firstEquations(), most);
  }

  public List<Round> followRounds(int most) {
    return rounds(followEquations(), most);
  }

  private static List<Round> rounds(SetEquations equations, int most) {
    List<Round> rounds = new ArrayList<>();
    equations.solve(
        added -> {
          if (rounds.size() < most) {
            rounds.add(new Round(added));
          }
        });
    return rounds;
  }

  /** For A → α X β with α nullable, FIRST(A) includes FIRST(X). */
  private SetEquations firstEquations() {
    SetEquations equations = new SetEquations(grammar.nonterminals().size());
    for (Production rule : grammar.productions()) {
      for (Symbol symbol : leading(rule.body())) {
        if (symbol.terminal()) {
          equations.members(rule.head()).set(symbol.index());
        } else {
          equations.include(rule.head(), symbol);
        }
      }
    }
    return equations;
  }

  /** For A → α B β, FOLLOW(B) includes FIRST(β), and FOLLOW(A) too if β is nullable. */
  private SetEquations followEquations() {
    SetEquations equations = new SetEquations(grammar.nonterminals().size());
    equations.members(grammar.start()).set(grammar.end().index());
    for (Production rule : grammar.productions()) {
      Job.checkpoint();
      BitSet firstOfRest = new BitSet();
      boolean restNullable = true;
      for (Symbol symbol : rule.body().reversed()) {
        if (!symbol.terminal()) {
          equations.members(symbol).or(firstOfRest);
          if (restNullable) {
            equations.include(symbol, rule.head());
          }
        }
        if (!nullable(symbol)) {
          firstOfRest.clear();
          restNullable = false;
        }
        addFirst(symbol, firstOfRest);
      }
    }
    return equations;
  }

  private void addFirst(Symbol symbol, BitSet set) {
    if (symbol.terminal()) {
      set.set(symbol.index());
    } else {
      set.or(first.get(symbol.index()));
    }
  }
}
