package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.Symbol;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * A grammar's text, sorted into rules, directives and comments.
 *
 * @param directives lines that start with {@code %}, and the name in {@code Start symbol: E}
 */
public record Page(List<Entry> entries, List<Span> directives, List<Span> comments) {
  private static final Pattern NUMBER_AFTER_RULE =
      Pattern.compile(
          "(?<=[ \t])[(\\[][RrPp]?(?:\\d{1,2}\\.)?(\\d{1,4})[)\\]](?=[ \t]*+(\\||$))",
          Pattern.MULTILINE);

  /**
   * A rule whose words are not yet cut apart.
   *
   * @param first what follows the arrow on its line
   */
  public record Entry(Mention head, String arrow, Span first, List<Continuation> more) {
    static Entry of(Span head, String arrow, Span first) {
      String name = WordCutter.name(head.code());
      if (name.equals(Symbol.END) || name.equals(Symbol.EMPTY) || name.matches("['\"‘“].+")) {
        throw Rejected.at(
            head,
            Words.shorten(name, 40) + " cannot have a rule",
            "a rule's head is a nonterminal: a name without quotes");
      }
      WordCutter.checkVisible(head);
      return new Entry(Mention.bare(name, head), arrow, first, new ArrayList<>());
    }

    Span last() {
      return more.isEmpty() ? first : more.getLast().text();
    }
  }

  /**
   * A further line of a rule.
   *
   * @param bar the bar, or the repeated arrow, before the text; an empty span if there is none
   */
  public record Continuation(Span bar, Span text) {
    public boolean hasBar() {
      return bar.end() > bar.start();
    }
  }

  /** If {@code indented}, every line that is indented under a head belongs to its rule. */
  public static Page of(Source source, boolean indented, GrammarBuilder builder) {
    List<Span> comments = Comments.in(source, indented, builder);
    comments.forEach(comment -> builder.skip("comment"));
    Source code = without(source, comments);
    List<Span> numbers = numbersAfterRules(code);
    numbers.forEach(number -> builder.skip("rule number"));
    Page page = new Layout(without(code, numbers), indented, builder).read(comments);
    for (Span comment : page.entries.isEmpty() ? comments : List.<Span>of()) {
      if (NotARule.hasArrow(comment.code())) {
        throw Rejected.at(
            comment,
            "this grammar has no rules, since this line is a comment",
            "remove the mark that starts it; a rule's number is written 1. or (1)");
      }
    }
    return page;
  }

  /** A rule to a line, and only {@code #} for comments. */
  public static Page literal(Source source, GrammarBuilder builder) {
    Page page = new Page(new ArrayList<>(), new ArrayList<>(), List.of());
    for (Line line : Line.all(source)) {
      Span span = line.span();
      if (line.text().matches("#.*|%(\\s.*|%%.*)?")) {
        builder.skip("comment");
      } else if (line.text().startsWith("%")) {
        page.directives.add(span);
      } else if (line.text().startsWith("|")) {
        page.continueAfter(source.span(span.start(), span.start() + 1), span);
      } else {
        RuleStart start =
            RuleStart.literal(span)
                .orElseThrow(() -> NotARule.fault(span, !page.entries.isEmpty()));
        page.entries.add(Entry.of(start.head(), start.arrow(), start.rest()));
      }
    }
    return page;
  }

  void continueAfter(Span bar, Span line) {
    if (entries.isEmpty()) {
      throw Rejected.at(
          bar, "this '|' has no rule to continue", "start with a head and an arrow, as in E ::= T");
    }
    entries.getLast().more().add(new Continuation(bar, line.source().span(bar.end(), line.end())));
  }

  public Set<String> heads() {
    return entries.stream().map(entry -> entry.head().name()).collect(Collectors.toSet());
  }

  /** Such as {@code (1)}. They are numbers of rules if they count up, or one is set far off. */
  private static List<Span> numbersAfterRules(Source source) {
    List<MatchResult> found = NUMBER_AFTER_RULE.matcher(source.code()).results().toList();
    List<Integer> numbers = found.stream().map(each -> Integer.parseInt(each.group(1))).toList();
    boolean countUp =
        IntStream.range(1, numbers.size()).allMatch(at -> numbers.get(at) > numbers.get(at - 1));
    // In "f (1)" and "g (2)" they may be arguments.
    boolean areNumbers =
        countUp
            && found.size() > 1
            && (found.size() > 2
                || found.stream()
                    .anyMatch(
                        each -> isSetOff(source, each) || !followsOnlyTerminals(source, each)));
    return found.stream()
        .filter(each -> areNumbers || isSetOff(source, each))
        .map(each -> source.span(each.start(), each.end()))
        .toList();
  }

  private static boolean isSetOff(Source source, MatchResult number) {
    return source.code().startsWith("  (", number.start() - 2)
        || source.code().startsWith("\t(", number.start() - 1);
  }

  private static boolean followsOnlyTerminals(Source source, MatchResult number) {
    String before =
        source.code().substring(source.line(source.lineAt(number.start())).start(), number.start());
    return Vocabulary.words(before).stream().skip(1).noneMatch(new Vocabulary(source)::isHead);
  }

  private static Source without(Source source, List<Span> parts) {
    List<Span> kept = new ArrayList<>();
    int from = 0;
    for (Span part : parts) {
      kept.add(source.span(from, part.start()));
      from = part.end();
    }
    kept.add(source.span(from, source.code().length()));
    return parts.isEmpty() ? source : source.keeping(kept);
  }
}
