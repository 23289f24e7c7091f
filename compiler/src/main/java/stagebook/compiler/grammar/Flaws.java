package stagebook.compiler.grammar;

import java.util.BitSet;
import java.util.List;

/** The nonterminals that a grammar's author should look at. */
public record Flaws(
    List<Symbol> unreachable,
    List<Symbol> unproductive,
    Recursion cycles,
    Recursion leftRecursion) {
  public static Flaws of(Grammar grammar) {
    BitSet reached = grammar.reachable(rule -> true);
    List<Symbol> all = grammar.nonterminals();
    return new Flaws(
        all.stream().filter(symbol -> !reached.get(symbol.index())).toList(),
        all.stream().filter(symbol -> !grammar.shortest().isProductive(List.of(symbol))).toList(),
        Recursion.cycles(grammar),
        Recursion.left(grammar));
  }
}
