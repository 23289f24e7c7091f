package stagebook.compiler.grammar.read.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells whether an author puts terminals in quotes. If so, a bare sign is the notation's own. */
public final class Quoting {
  /** These have to be quoted even on a blackboard, so their quotes say nothing. */
  private static final Pattern NEEDS_QUOTES =
      Pattern.compile("[|$ελ#'\"\\s]*|eps|epsilon|empty|//|--|->|→|::=");

  private static final Pattern NOTATION_SIGNS = Pattern.compile("[(){}\\[\\],;.?$…~^-]+|[*+][.;]?");

  private Quoting() {}

  /** Whether some terminal is quoted without need, and no operator is bare. */
  public static boolean isUsual(List<WrittenRule> rules) {
    Set<String> heads = WrittenRule.heads(rules);
    Set<String> quoted = WrittenRule.quoted(rules);
    long needless =
        quoted.stream()
            .filter(name -> !NEEDS_QUOTES.matcher(name).matches() && !heads.contains(name))
            .count();
    long bare = rules.stream().mapToLong(rule -> bareOperators(rule, quoted)).sum();
    // A long grammar is allowed a slip or two.
    return needless > bare * 10;
  }

  private static long bareOperators(WrittenRule rule, Set<String> quoted) {
    long count = 0;
    for (int at = 0; at < rule.words().size(); at++) {
      Token word = rule.word(at);
      if (word.isBare() && word.isPunctuation() && !quoted.contains(word.text())) {
        Token before = rule.word(at - 1);
        boolean leads = before.isBar() || before.isOneOf("([{");
        boolean infix =
            !before.touches(word)
                && !rule.word(at + 1).isBar()
                && !rule.word(at + 1).isOneOf(")]};.,");
        boolean isOperator = word.isOneOf("*+") ? leads || infix : word.isOneOf(",-") && leads;
        count += isOperator || !NOTATION_SIGNS.matcher(word.text()).matches() ? 1 : 0;
      }
    }
    return count;
  }
}
