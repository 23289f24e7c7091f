package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.vm.base.Span;

/**
 * The {@code .} or {@code ;} that closes each rule in many notations, and is a terminal in others.
 */
public final class Closers {
  private Closers() {}

  /** The mark that evidently closes these rules. */
  public static Optional<String> evident(List<WrittenRule> rules) {
    return commonest(rules).filter(mark -> closes(mark, separated(rules, mark)));
  }

  /** The mark that ends most rules, if any ends in one. */
  public static Optional<String> commonest(List<WrittenRule> rules) {
    String mark = count(rules, ".") > count(rules, ";") ? "." : ";";
    return count(rules, mark) > 0 ? Optional.of(mark) : Optional.empty();
  }

  private static long count(List<WrittenRule> rules, String mark) {
    return rules.stream().filter(rule -> isClosed(rule, mark)).count();
  }

  private static boolean closes(String mark, List<WrittenRule> rules) {
    long closed = count(rules, mark);
    if (rules.stream().anyMatch(rule -> endsAnEarlierAlternative(rule, mark))) {
      return false;
    }
    boolean quoting = Quoting.isUsual(rules);
    if (closed < rules.size()) {
      // An author who quotes terminals has merely forgotten to close a rule.
      return closed * 2 >= rules.size()
          && (WrittenRule.quoted(rules).contains(mark)
              || (quoting && closed * 3 >= rules.size() * 2L));
    }
    // A lone rule for statements may well end in a semicolon of its own.
    WrittenRule first = rules.getFirst();
    return mark.equals(".")
        || quoting
        || WrittenRule.heads(rules).size() > 1
        || first.arrow().matches("[:=]")
        || first.words().getLast().span().wholeLine().code().strip().equals(mark)
        || (rules.size() > 1 && !areStatements(rules));
  }

  /** Whether these look like a language's statements, whose semicolons are their own. */
  private static boolean areStatements(List<WrittenRule> rules) {
    return rules.stream().noneMatch(rule -> rule.words().size() == 1)
        && rules.stream()
            .anyMatch(
                rule ->
                    hasStatementsName(rule)
                        || rule.words().stream().anyMatch(word -> word.is("=") || word.is(":=")));
  }

  public static boolean hasStatementsName(WrittenRule rule) {
    return rule.head().name().matches("(?i).*(stmt|stat|decl|command).*");
  }

  public static boolean endsAnEarlierAlternative(WrittenRule rule, String mark) {
    int depth = 0;
    for (int at = 0; at + 1 < rule.words().size(); at++) {
      depth += rule.word(at).isOneOf("([{") ? 1 : rule.word(at).isOneOf(")]}") ? -1 : 0;
      if (depth <= 0
          && endsIn(rule.word(at), mark)
          && rule.word(at + 1).isBar()
          && !rule.isAlone(at)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isClosed(WrittenRule rule, String mark) {
    return !rule.words().isEmpty() && endsIn(rule.words().getLast(), mark);
  }

  private static boolean endsIn(Token word, String mark) {
    return word.isBare() && word.text().endsWith(mark) && !word.text().endsWith("..");
  }

  /** The rules without their closing marks. */
  public static List<WrittenRule> removed(
      List<WrittenRule> rules, String mark, GrammarBuilder builder) {
    List<WrittenRule> open = new ArrayList<>();
    for (WrittenRule rule : separated(rules, mark)) {
      List<Token> words = new ArrayList<>(rule.words());
      if (isClosed(rule, mark)) {
        Token last = words.removeLast();
        Span span = last.span();
        if (!last.is(mark)) {
          words.add(
              Token.bare(
                  last.text().substring(0, last.text().length() - 1),
                  span.source().span(span.start(), span.end() - 1)));
        }
        builder.skipAll("the '" + mark + "' that closes each rule");
      }
      open.add(rule.with(words));
    }
    return open;
  }

  /** After a closing mark, the next rule may start on the same line. */
  private static List<WrittenRule> separated(List<WrittenRule> rules, String mark) {
    return rules.stream().flatMap(rule -> separated(rule, mark)).toList();
  }

  private static Stream<WrittenRule> separated(WrittenRule line, String mark) {
    List<Token> words = line.words();
    int[] heads =
        IntStream.range(1, words.size())
            .filter(at -> endsIn(line.word(at - 1), mark) && line.word(at + 1).is(line.arrow()))
            .filter(at -> line.word(at).isBare() && !line.word(at).isPunctuation())
            .filter(at -> isClosed(line, mark))
            .toArray();
    List<WrittenRule> rules = new ArrayList<>();
    for (int index = 0; index <= heads.length; index++) {
      int from = index == 0 ? 0 : heads[index - 1] + 2;
      int to = index == heads.length ? words.size() : heads[index];
      rules.add(
          new WrittenRule(
              index == 0 ? line.head() : words.get(from - 2).mention(),
              line.arrow(),
              words.subList(from, to)));
    }
    return rules.stream();
  }
}
