package stagebook.compiler.grammar.parse;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;

/** What a parser reads: words, each of which should be a terminal of the grammar. */
public record Sentence(Grammar grammar, List<Word> words) {
  /** A word as it was typed, and the terminal that it was read as, if any. */
  public record Word(Optional<Symbol> terminal, String text) {
    public String name() {
      return terminal.map(Symbol::name).orElse(text);
    }
  }

  /** Reads text such as {@code NUM + NUM} or {@code (17 + 4) * x}. It never fails. */
  public static Sentence read(Grammar grammar, String text) {
    return new Sentence(grammar, new SentenceReader(grammar).read(text));
  }

  public static Sentence of(Grammar grammar, List<Symbol> terminals) {
    return new Sentence(
        grammar, terminals.stream().map(each -> new Word(Optional.of(each), each.name())).toList());
  }

  public int size() {
    return words.size();
  }

  /** The terminal at a position: {@code $} after the last word, and none for an unknown word. */
  public Optional<Symbol> terminalAt(int position) {
    return position == words.size() ? Optional.of(grammar.end()) : words.get(position).terminal();
  }

  /** The names of its terminals; ε if it has none. */
  @Override
  public String toString() {
    return words.isEmpty()
        ? Symbol.EMPTY
        : String.join(" ", words.stream().map(Word::name).toList());
  }
}
