package stagebook.compiler.grammar.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.grammar.Contexts;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Production;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Job;

/** A predictive parser's table: the rule to use for a nonterminal and the next terminal. */
public final class Ll1Table {
  /** A cell with more than one rule. */
  public record Conflict(Symbol nonterminal, Symbol terminal) {}

  private final Grammar grammar;

  /** For each rule, the terminals under which it stands. */
  private final List<BitSet> predicting = new ArrayList<>();

  private final List<Conflict> conflicts = new ArrayList<>();
  private final Map<Symbol, Contexts> contexts = new HashMap<>();

  /** A → α goes under each terminal of FIRST(α), and of FOLLOW(A) too if α is nullable. */
  public Ll1Table(Grammar grammar) {
    this.grammar = grammar;
    for (Production rule : grammar.productions()) {
      Job.checkpoint();
      predicting.add(grammar.sets().firstSet(rule.body()));
      if (grammar.sets().nullable(rule.body())) {
        predicting.getLast().or(grammar.sets().followSet(rule.head()));
      }
    }
    for (Symbol head : grammar.nonterminals()) {
      for (Symbol terminal : grammar.terminals(Overlap.of(row(head)))) {
        conflicts.add(new Conflict(head, terminal));
      }
    }
  }

  private List<BitSet> row(Symbol nonterminal) {
    return grammar.productions(nonterminal).stream()
        .map(rule -> predicting.get(rule.number() - 1))
        .toList();
  }

  public Grammar grammar() {
    return grammar;
  }

  public List<Symbol> predicting(Production rule) {
    return grammar.terminals(predicting.get(rule.number() - 1));
  }

  public List<Production> rules(Symbol nonterminal, Symbol terminal) {
    return grammar.productions(nonterminal).stream()
        .filter(rule -> predicting.get(rule.number() - 1).get(terminal.index()))
        .toList();
  }

  public List<Production> rules(Conflict conflict) {
    return rules(conflict.nonterminal(), conflict.terminal());
  }

  /** The terminals under which a nonterminal's row has a rule. */
  public List<Symbol> expected(Symbol nonterminal) {
    BitSet terminals = new BitSet();
    row(nonterminal).forEach(terminals::or);
    return grammar.terminals(terminals);
  }

  public List<Conflict> conflicts() {
    return Collections.unmodifiableList(conflicts);
  }

  /**
   * The rules that are in a conflict because they can begin with its terminal, not through FOLLOW.
   */
  public List<Production> beginning(Conflict conflict) {
    return rules(conflict).stream()
        .filter(rule -> grammar.sets().firstSet(rule.body()).get(conflict.terminal().index()))
        .toList();
  }

  /**
   * The symbols with the shortest yield after which the parser faces a conflict, if it ever does.
   */
  public Optional<List<Symbol>> prefix(Conflict conflict) {
    boolean needsFollow = beginning(conflict).size() < 2;
    return contexts
        .computeIfAbsent(
            needsFollow ? conflict.terminal() : grammar.end(),
            key -> Contexts.before(grammar, key, Contexts.Moves.NONE))
        .shortest(conflict.nonterminal(), site -> site.followed() || !needsFollow)
        .map(Contexts.Context::before);
  }
}
