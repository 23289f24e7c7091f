package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.grammar.Mention;

/** A rule's head, its arrow, and every word after that, the bars included. */
public record WrittenRule(Mention head, String arrow, List<Token> words) {
  public static Set<String> heads(List<WrittenRule> rules) {
    return rules.stream()
        .map(rule -> rule.head.name())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public static Stream<Token> words(List<WrittenRule> rules) {
    return rules.stream().flatMap(rule -> rule.words.stream());
  }

  /** The terminals that the author put in quotes somewhere. */
  public static Set<String> quoted(List<WrittenRule> rules) {
    return words(rules)
        .filter(word -> word.isQuoted() && !word.span().code().equals(word.text()))
        .map(Token::text)
        .collect(Collectors.toSet());
  }

  WrittenRule with(List<Token> others) {
    return new WrittenRule(head, arrow, others);
  }

  public WrittenRule map(UnaryOperator<Token> change) {
    return with(words.stream().map(change).toList());
  }

  /** The word at a place. Past either end there are bars, which bound an alternative too. */
  public Token word(int at) {
    return at >= 0 && at < words.size() ? words.get(at) : Token.bar(head.span());
  }

  /** Whether the word at a place is a whole alternative. */
  public boolean isAlone(int at) {
    return opens(at - 1) && closes(at + 1);
  }

  /** Whether an alternative starts after this place. */
  public boolean opens(int at) {
    return word(at).isBar() || (word(at).isOneOf("([{") && word(at + 2).isBar());
  }

  /** Whether an alternative ends before this place. */
  public boolean closes(int at) {
    return word(at).isBar() || (word(at).isOneOf(")]}") && word(at - 2).isBar());
  }

  /** The words between the bars, whatever brackets they stand in. */
  public List<List<Token>> alternatives() {
    List<List<Token>> alternatives = new ArrayList<>();
    int from = 0;
    for (int at = 0; at <= words.size(); at++) {
      if (word(at).isBar()) {
        alternatives.add(words.subList(from, at));
        from = at + 1;
      }
    }
    return alternatives;
  }
}
