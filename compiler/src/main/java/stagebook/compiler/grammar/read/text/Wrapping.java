package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Settles what it means if nothing follows an arrow on its line. */
public final class Wrapping {
  static final Pattern SAYS_EMPTY =
      Pattern.compile("(?i)empty|nothing|none|null|nil|eps|lambda|blank|void|\\bno\\b|[εϵλ]");

  private Wrapping() {}

  /**
   * A bar before the first alternative leaves an empty one, as in yacc. But where most rules of
   * several alternatives have such a bar, it is only there to line them up, as in OCaml.
   */
  public static List<WrittenRule> withoutLeadingBars(
      List<WrittenRule> rules, List<Span> comments, GrammarBuilder builder) {
    List<WrittenRule> choices =
        rules.stream().filter(rule -> rule.alternatives().size() > 2).toList();
    long leading = choices.stream().filter(rule -> hasLeadingBar(rule, comments)).count();
    boolean isStyle = leading > 1 && leading * 3 > choices.size() * 2L;
    List<WrittenRule> result = new ArrayList<>();
    for (WrittenRule rule : rules) {
      boolean leads = hasLeadingBar(rule, comments);
      if (leads && isStyle) {
        builder.skip("leading bar");
      } else if (leads && rule.alternatives().size() > 2) {
        builder.warn(
            rule.word(0).span(),
            "an empty alternative is read before this '|'",
            "if that is meant, write ε after the arrow; if not, remove the bar");
      }
      result.add(leads && isStyle ? rule.with(rule.words().subList(1, rule.words().size())) : rule);
    }
    return result;
  }

  private static boolean hasLeadingBar(WrittenRule rule, List<Span> comments) {
    return !rule.words().isEmpty()
        && rule.word(0).isBar()
        && !needsEmptyAlternative(rule)
        && rule.word(0).span().line() > rule.head().span().line()
        && commentBeside(rule, comments).filter(Wrapping::saysEmpty).isEmpty();
  }

  /** Without it, a rule whose other alternatives all recurse would derive nothing. */
  private static boolean needsEmptyAlternative(WrittenRule rule) {
    return rule.alternatives().stream()
        .skip(1)
        .allMatch(words -> words.stream().anyMatch(word -> word.is(rule.head().name())));
  }

  /** Standards define some symbols in words, as in {@code letter = (* any letter *) .} */
  public static List<WrittenRule> withoutProseRules(
      List<WrittenRule> rules, List<Span> comments, GrammarBuilder builder) {
    Map<String, Long> counts =
        rules.stream()
            .collect(Collectors.groupingBy(rule -> rule.head().name(), Collectors.counting()));
    List<WrittenRule> result = new ArrayList<>();
    for (WrittenRule rule : rules) {
      String head = rule.head().name();
      Optional<Span> prose =
          commentBeside(rule, comments)
              .filter(comment -> rule.words().isEmpty() && !saysEmpty(comment));
      if (prose.isEmpty()
          || rules.size() == 1
          || counts.getOrDefault(head, 0L) > 1
          || SAYS_EMPTY.matcher(head).find()) {
        result.add(rule);
      } else if (rule.arrow().matches("->|→")) {
        // No standard has these arrows, and textbooks have markers that derive nothing.
        result.add(rule);
        builder.warn(
            prose.get(),
            Words.quote(head) + " has only a comment, so it derives the empty string",
            "if that is meant, write ε before the comment; if it is a terminal, remove its rule");
      } else {
        builder.warn(
            prose.get(),
            Words.quote(head) + " is defined only in a comment, so it is read as a terminal",
            "if it stands for the empty string, write ε before the comment");
      }
    }
    return result;
  }

  private static boolean saysEmpty(Span comment) {
    return SAYS_EMPTY.matcher(comment.code()).find();
  }

  private static Optional<Span> commentBeside(WrittenRule rule, List<Span> comments) {
    Span head = rule.head().span();
    int next = -1 - Collections.binarySearch(comments, head, Comparator.comparingInt(Span::start));
    return next >= 0 && next < comments.size() && comments.get(next).line() == head.line()
        ? Optional.of(comments.get(next))
        : Optional.empty();
  }
}
