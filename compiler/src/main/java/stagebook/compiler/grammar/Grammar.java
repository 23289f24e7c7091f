package stagebook.compiler.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import stagebook.compiler.syntax.Reading;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;

/** A context-free grammar. {@link GrammarBuilder} makes one. */
public final class Grammar {
  /**
   * What a grammar's text says besides its rules.
   *
   * @param precedence by token name, loosest first
   * @param aliases other spellings of terminals, such as Bison's {@code "+"} for {@code PLUS}
   * @param expansions for each nonterminal that stands for a piece of EBNF, that piece
   * @param reading how the text was read, unless the grammar was made from another
   */
  public record Declarations(
      Map<String, Precedence> precedence,
      Map<String, String> aliases,
      Map<String, String> expansions,
      List<Diagnostic> warnings,
      Optional<Reading> reading) {}

  private final Symbol start;
  private final List<Symbol> terminals;
  private final List<Symbol> nonterminals;
  private final List<Production> productions;
  private final Declarations declarations;
  private final List<List<Production>> byHead = new ArrayList<>();
  private final Map<String, Symbol> byName = new HashMap<>();
  private final Lazy<ShortestYields> shortest = new Lazy<>(() -> new ShortestYields(this));
  private final Lazy<FirstFollow> sets = new Lazy<>(() -> new FirstFollow(this));
  private final Lazy<Grammar> reduced = new Lazy<>(this::withoutUselessRules);

  Grammar(
      Symbol start,
      List<Symbol> terminals,
      List<Symbol> nonterminals,
      List<Production> productions,
      Declarations declarations) {
    this.start = start;
    this.terminals = terminals;
    this.nonterminals = nonterminals;
    this.productions = productions;
    this.declarations = declarations;
    terminals.forEach(symbol -> byName.put(symbol.name(), symbol));
    for (Symbol symbol : nonterminals) {
      byName.put(symbol.name(), symbol);
      byHead.add(new ArrayList<>());
    }
    productions.forEach(rule -> byHead.get(rule.head().index()).add(rule));
  }

  public Symbol start() {
    return start;
  }

  /** In the order of their first use, with {@link #end} last. */
  public List<Symbol> terminals() {
    return terminals;
  }

  /** The terminals whose indices are in a set. */
  public List<Symbol> terminals(BitSet indices) {
    return indices.stream().mapToObj(terminals::get).toList();
  }

  /** The terminal {@code $}, which no rule holds. */
  public Symbol end() {
    return terminals.getLast();
  }

  public List<Symbol> nonterminals() {
    return nonterminals;
  }

  public List<Production> productions() {
    return productions;
  }

  public List<Production> productions(Symbol head) {
    return Collections.unmodifiableList(byHead.get(head.index()));
  }

  public Optional<Symbol> symbol(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public Declarations declarations() {
    return declarations;
  }

  public Optional<Precedence> precedence(Symbol terminal) {
    return Optional.ofNullable(declarations.precedence().get(terminal.name()));
  }

  public boolean hasPrecedence() {
    return !declarations.precedence().isEmpty();
  }

  /** Whether the start symbol derives any string of terminals. */
  public boolean hasSentences() {
    return shortest().isProductive(List.of(start));
  }

  public ShortestYields shortest() {
    return shortest.get();
  }

  public FirstFollow sets() {
    return sets.get();
  }

  /** The same symbols, with only the rules that some sentence uses. They keep their numbers. */
  public Grammar reduced() {
    return reduced.get();
  }

  private Grammar withoutUselessRules() {
    Predicate<Production> productive = rule -> shortest().isProductive(rule.body());
    BitSet reached = reachable(productive);
    List<Production> useful =
        productions.stream()
            .filter(productive)
            .filter(rule -> reached.get(rule.head().index()))
            .toList();
    return useful.size() == productions.size()
        ? this
        : new Grammar(start, terminals, nonterminals, useful, declarations);
  }

  /** The nonterminals that the start symbol leads to by the allowed rules. */
  BitSet reachable(Predicate<Production> allowed) {
    BitSet reached = new BitSet();
    reached.set(start.index());
    Deque<Symbol> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      for (Production rule : productions(waiting.remove())) {
        for (Symbol symbol : allowed.test(rule) ? rule.body() : List.<Symbol>of()) {
          if (!symbol.terminal() && !reached.get(symbol.index())) {
            reached.set(symbol.index());
            waiting.add(symbol);
          }
        }
      }
    }
    return reached;
  }
}
