package stagebook.compiler.grammar.read.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.vm.base.Span;

/** In SQL's standard, {@code x...} is one or more, and braces only group. */
public final class Ellipses {
  private Ellipses() {}

  /** Whether some braces have such dots after them. */
  public static boolean repeatIn(List<WrittenRule> rules) {
    return rules.stream()
        .anyMatch(
            rule ->
                IntStream.range(0, rule.words().size())
                    .anyMatch(at -> rule.word(at - 1).is("}") && repeats(rule, at)));
  }

  /** The rules with EBNF's usual signs, if they are written in this style. */
  public static List<WrittenRule> asRepeaters(List<WrittenRule> rules) {
    return repeatIn(rules) ? rules.stream().map(Ellipses::asRepeaters).toList() : rules;
  }

  private static WrittenRule asRepeaters(WrittenRule rule) {
    if (rule.words().size() == 1 && rule.word(0).isPunctuation()) {
      // As in "<left bracket> ::= [".
      return rule.map(Token::inQuotes);
    }
    List<Token> words = new ArrayList<>(rule.words());
    Deque<Integer> openers = new ArrayDeque<>();
    Set<Integer> withBars = new HashSet<>();
    for (int at = 0; at < words.size(); at++) {
      Token word = rule.word(at);
      if (repeats(rule, at)) {
        Token operand = rule.word(at - 1);
        Span touching = word.span().source().span(operand.span().end(), word.span().end());
        words.set(at, Token.bare(operand.is("]") ? "*" : "+", touching));
      } else if (word.isOneOf("[{")) {
        openers.push(at);
      } else if (word.isBar() && !openers.isEmpty()) {
        withBars.add(openers.peek());
      } else if (word.isOneOf("]}") && !openers.isEmpty()) {
        int open = openers.pop();
        if (rule.word(open).is("{") && word.is("}")) {
          // Round brackets with no bar and no repeater would be terminals.
          boolean needed = withBars.contains(open) || repeats(rule, at + 1);
          words.set(open, Token.bare(needed ? "(" : "", rule.word(open).span()));
          words.set(at, Token.bare(needed ? ")" : "", word.span()));
        }
      }
    }
    words.removeIf(word -> word.is(""));
    return rule.with(words);
  }

  private static boolean repeats(WrittenRule rule, int at) {
    Token before = rule.word(at - 1);
    return (rule.word(at).is("...") || rule.word(at).is("…"))
        && (before.isOneOf("]}") || before.text().matches("<.+>"));
  }
}
