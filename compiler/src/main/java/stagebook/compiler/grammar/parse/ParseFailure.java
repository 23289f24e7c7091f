package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Words;

/**
 * Where a parser could not go on.
 *
 * @param position the index of the word; the sentence's size stands for its end
 * @param expected the terminals that could have come there
 */
public record ParseFailure(int position, List<Symbol> expected) {
  private static final int MOST_LISTED = 30;

  /** A sentence for the reader. */
  public String explain(Sentence sentence) {
    Grammar grammar = sentence.grammar();
    List<String> names = new ArrayList<>();
    expected.stream()
        .limit(MOST_LISTED)
        .forEach(
            terminal ->
                names.add(
                    terminal.equals(grammar.end())
                        ? "the end of the input"
                        : Words.quote(terminal.name())));
    if (expected.size() > MOST_LISTED) {
      names.add(Words.count(expected.size() - (long) MOST_LISTED, "other terminal"));
    }
    String instead =
        names.isEmpty() ? "Nothing can come there." : "Expected " + Words.list(names, "or") + ".";
    if (position == sentence.size()) {
      return "The input ends too soon. " + instead;
    }
    Sentence.Word word = sentence.words().get(position);
    String which = "Word " + Words.number(position + 1L) + ", " + Words.quote(word.text());
    return which
        + (word.terminal().isPresent()
            ? ", cannot come here. "
            : ", is not a terminal of the grammar. ")
        + instead;
  }
}
