package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
      Set<String> quoted = WrittenRule.quoted(rules);
      boolean quotesSigns =
          quoting && quoted.stream().anyMatch(name -> name.matches("\\p{Punct}+"));
      return closed * 2 >= rules.size()
          && (quoted.contains(mark)
              || (quotesSigns && closed > 1)
              || (quoting && closed * 3 >= rules.size() * 2L));
    }
    if (mayBeTerminal(mark, rules)) {
      return wouldBeDoubled(rules);
    }
    // A lone rule may well end in a semicolon of its own.
    return mark.equals(".") || rules.size() > 1 || isUsualFor(mark, rules);
  }

  /** Whether every rule ends in a mark that may yet be the language's own. */
  public static boolean mayBeTerminal(List<WrittenRule> written) {
    return commonest(written)
        .filter(mark -> mayBeTerminal(mark, separated(written, mark)))
        .isPresent();
  }

  private static boolean mayBeTerminal(String mark, List<WrittenRule> rules) {
    if (count(rules, mark) < rules.size() || isUsualFor(mark, rules)) {
      return false;
    }
    boolean oneHead = WrittenRule.heads(rules).size() == 1;
    if (mark.equals(".")) {
      return oneHead && rules.stream().anyMatch(Closers::isProgramOrClause);
    }
    return oneHead
        ? rules.stream().anyMatch(Closers::isStatement)
        : rules.stream().allMatch(Closers::hasStatementsName);
  }

  /** Whether the text has the habits of a notation that closes its rules. */
  private static boolean isUsualFor(String mark, List<WrittenRule> rules) {
    WrittenRule first = rules.getFirst();
    return Quoting.isUsual(rules)
        || first.arrow().matches("[:=]")
        || first.words().getLast().span().wholeLine().code().strip().equals(mark);
  }

  /** As terminals, the marks of {@code L -> S L ;} or {@code L -> L S ; | ;} would pile up. */
  private static boolean wouldBeDoubled(List<WrittenRule> rules) {
    Set<String> heads = WrittenRule.heads(rules);
    boolean hasEmpty = rules.stream().anyMatch(rule -> rule.word(rule.words().size() - 2).isBar());
    return rules.stream()
        .anyMatch(
            rule ->
                (hasEmpty && rule.word(0).is(rule.head().name()))
                    || ((hasEmpty || heads.size() > 1)
                        && rule.words().size() < 5
                        && heads.contains(rule.word(rule.words().size() - 2).text())));
  }

  /** Whether it looks like a statement or a declaration, or like a list of them. */
  public static boolean isStatement(WrittenRule rule) {
    return hasStatementsName(rule)
        || (rule.head().is("D") && rule.word(0).text().matches("T|type|int|var"))
        || rule.words().stream()
            .filter(word -> word.isBare() && !word.is(rule.head().name()))
            .anyMatch(word -> word.text().matches(":?=|[SD]|(?i).*(stmt|statement|decl).*"));
  }

  private static boolean isProgramOrClause(WrittenRule rule) {
    boolean isProgram = rule.head().name().matches("(?i).*(prog|module|unit).*");
    return rule.words().stream()
        .anyMatch(
            word -> word.is(":-") || (isProgram && word.text().matches("(?i).*;|end|<?block>?")));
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
    if (mayBeTerminal(rules)) {
      builder.warn(
          rules.getFirst().words().getLast().span(),
          "every rule ends in '" + mark + "', which is read as closing it",
          "if it is a terminal, put it in quotes");
    }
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
