package stagebook.compiler.grammar;

import java.util.Collection;
import java.util.List;

/**
 * A terminal or a nonterminal of one grammar.
 *
 * @param index its place among the grammar's terminals, or among its nonterminals
 */
public record Symbol(String name, boolean terminal, int index) {
  /** The name of the terminal that stands for the end of the input. */
  public static final String END = "$";

  public static final String EMPTY = "ε";

  /** The ways to type ε in a sentence or a set. */
  public static final List<String> EMPTY_WORDS =
      List.of(EMPTY, "ϵ", "𝜀", "𝜖", "eps", "epsilon", "%empty");

  /** Symbols with spaces between them; ε if there are none. */
  public static String spell(List<Symbol> symbols) {
    return symbols.isEmpty() ? EMPTY : String.join(" ", names(symbols));
  }

  public static List<String> names(Collection<Symbol> symbols) {
    return symbols.stream().map(Symbol::name).toList();
  }

  // Written out because every inner loop uses them, and a record's own are slow until compiled.
  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol that
        && index == that.index
        && terminal == that.terminal
        && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return terminal ? ~index : index;
  }

  @Override
  public String toString() {
    return name;
  }
}
