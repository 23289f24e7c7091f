package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.read.text.Page.Entry;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Decides of each line whether it starts a rule, goes on with one, or is a heading. */
final class Layout {
  private static final Pattern DIRECTIVE = Pattern.compile("%(?!prec\\b|empty\\b)[\\p{L}%{].*");
  private static final Pattern DECORATION = Pattern.compile("[-=_*~─━]{4,}|(```|~~~)\\w*");
  private static final Pattern LONE_NAME = Pattern.compile("[<⟨][^<>|]++>?|\\p{L}[^\\s\"]*+");
  private static final Pattern SET = Pattern.compile(" ?[{(][^,\"'|]++,[^\"'|]*[})]");
  private static final Pattern RULE_MARKS = Pattern.compile("[|\"“\\[{]|<\\p{L}|'\\S+'");

  private static final Pattern NAMES_START =
      Pattern.compile(
          "(?i)(?:the )?start(?:ing)?(?: symbol| non-?terminal| variable)?(?: ?[:=]| is:?) *+(<[^<>]++>|[^\\s.]++)\\.?");

  private final List<Line> lines;
  private final boolean indented;
  private final GrammarBuilder builder;
  private final Vocabulary vocabulary;
  private final String usualArrow;
  private final boolean rulesAreClosed;
  private final Page page = new Page(new ArrayList<>(), new ArrayList<>(), List.of());
  private final List<Line> headings = new ArrayList<>();
  private int headIndent;
  private boolean numbered;
  private boolean inRule;

  Layout(Source source, boolean indented, GrammarBuilder builder) {
    this.lines = Line.all(source);
    this.indented = indented;
    this.builder = builder;
    vocabulary = new Vocabulary(source);
    usualArrow = usualArrow(lines);
    rulesAreClosed = areRulesClosed();
  }

  Page read(List<Span> comments) {
    for (int at = 0; at < lines.size(); at++) {
      Job.checkpoint();
      Line line = withoutNumber(at);
      Optional<Span> startSymbol = startSymbol(line);
      if (DIRECTIVE.matcher(line.text()).matches() || startSymbol.isPresent()) {
        page.directives().add(startSymbol.orElse(line.span()));
      } else if (hasArrowOnNextLine(line, at)) {
        Span next = lines.get(++at).span();
        Span arrow = RuleStart.arrowAt(next).orElseThrow();
        begin(line, new RuleStart(line.span(), arrow.code(), rest(arrow, next)));
      } else {
        place(line);
      }
    }
    if (page.entries().isEmpty() && !headings.isEmpty()) {
      throw NotARule.fault(headings.getFirst().span(), false);
    }
    return new Page(page.entries(), page.directives(), comments);
  }

  /** The name in {@code Start symbol: E}, unless the line is a rule like the others. */
  private Optional<Span> startSymbol(Line line) {
    Matcher found = NAMES_START.matcher(line.text());
    if (!found.matches()
        || line.start()
            .filter(
                rule -> rule.arrow().equals(usualArrow) || vocabulary.isUsed(rule.head().code()))
            .isPresent()) {
      return Optional.empty();
    }
    List<String> words = Vocabulary.words(found.group(1));
    int from = line.span().start();
    return Optional.of(line.span().source().span(from + found.start(1), from + found.end(1)))
        .filter(name -> !words.isEmpty() && words.stream().allMatch(vocabulary::isHead));
  }

  /** The arrow that most heads have. A line with another may be something else than a rule. */
  private static String usualArrow(List<Line> lines) {
    Set<String> heads = new HashSet<>();
    Map<String, Integer> votes = new LinkedHashMap<>();
    for (Line line : lines) {
      Optional<RuleStart> start =
          RuleStart.withSpaces(line.span()).filter(any -> line.indent() == 0).or(line::start);
      if (start.isPresent() && heads.add(start.get().head().code())) {
        String arrow = start.get().arrow();
        int weight = arrow.equals("::=") ? 9 : start.get().mayBeOperator() ? 2 : 3;
        votes.merge(arrow, describesGrammar(start.get()) ? 0 : weight, Integer::sum);
      }
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  /** Whether most rules end in a mark, so that a line without one has more to come. */
  private boolean areRulesClosed() {
    int balance = 0;
    for (int at = 0; at < lines.size(); at++) {
      boolean last =
          at + 1 == lines.size()
              || lines
                  .get(at + 1)
                  .start()
                  .filter(next -> next.arrow().equals(usualArrow))
                  .isPresent();
      balance += !last ? 0 : lines.get(at).endsWithAny(".;") ? 1 : -1;
    }
    return balance > 0;
  }

  private Line withoutNumber(int at) {
    Line line = lines.get(at);
    Optional<Line> rest = RuleStart.afterNumber(line.span()).map(line::from);
    if (rest.isEmpty() || isUnderBareHead(line)) {
      return line;
    }
    boolean startsRule =
        RuleStart.of(rest.get().span()).filter(start -> startsRule(line, start)).isPresent()
            || hasArrowOnNextLine(rest.get(), at);
    // After "digit ::=", the line "0 | 1" has no number.
    boolean goesOn =
        numbered
            && !isOpen()
            && (rest.get().startsWithBar() || RuleStart.arrowAt(rest.get().span()).isPresent());
    if (!startsRule && !goesOn) {
      return line;
    }
    numbered = true;
    builder.skip(line.text().matches("[-*•◦▪].*") ? "bullet" : "rule number");
    return rest.get();
  }

  private boolean hasArrowOnNextLine(Line line, int at) {
    return at + 1 < lines.size()
        && !(inRule && line.indent() > headIndent)
        && (LONE_NAME.matcher(line.text()).matches()
            || (line.text().matches("[\\p{L} ]+") && lines.get(at + 1).text().startsWith("= ")))
        && line.start().isEmpty()
        && RuleStart.arrowAt(lines.get(at + 1).span()).isPresent()
        && !DECORATION.matcher(lines.get(at + 1).text()).matches();
  }

  private void place(Line line) {
    Span span = line.span();
    Optional<RuleStart> start = RuleStart.of(span);
    if (start.isEmpty() && usualArrow.equals("=") && rulesAreClosed && (!inRule || isClosed())) {
      start = RuleStart.withSpaces(span);
    }
    Optional<Span> arrow = RuleStart.arrowAt(span);
    if (DECORATION.matcher(line.text()).matches()) {
      inRule = false;
    } else if (line.startsWithBar()) {
      page.continueAfter(span.source().span(span.start(), span.start() + 1), span);
    } else if (isUnderBareHead(line)) {
      goOn(line);
    } else if (start.isPresent() && isTitle(start.get())) {
      skipHeading(line);
    } else if (start.isPresent() && startsRule(line, start.get())) {
      begin(line, start.get());
    } else if (inRule && arrow.isPresent() && arrow.get().code().equals(current().arrow())) {
      page.continueAfter(arrow.get(), span);
    } else if (goesOn(line)) {
      goOn(line);
    } else if (isBrokenRule(line)) {
      throw NotARule.fault(span, !page.entries().isEmpty());
    } else {
      if (inRule && !line.afterGap() && !isClosed()) {
        builder.warn(
            span,
            "this line is skipped as a heading",
            "if it goes on with the rule above, indent it or start it with |");
      }
      skipHeading(line);
    }
  }

  /** In C's standard, {@code identifier : statement} under a head is an alternative. */
  private boolean isUnderBareHead(Line line) {
    return inRule
        && line.indent() > headIndent
        && (indented
            || (current().arrow().equals(usualArrow)
                && usualArrow.matches(":+")
                && IndentedAlternatives.isBare(current())
                && !(rulesAreClosed && isClosed())));
  }

  /** Such as {@code Statements:} among rules with another arrow. */
  private boolean isTitle(RuleStart start) {
    if (start.arrow().equals(usualArrow)
        || (inRule && (isOpen() || Line.indent(start.head()) > headIndent))) {
      return false;
    }
    String rest = start.rest().code();
    List<String> words = Vocabulary.words(rest);
    boolean isProse =
        rest.isBlank()
            || rest.startsWith("//")
            || (words.size() > 1 && words.stream().noneMatch(vocabulary::isHead));
    return describesGrammar(start)
        || (start.arrow().equals(":")
            && isProse
            && Vocabulary.words(start.head().code()).stream().noneMatch(vocabulary::isUsed));
  }

  /** Such as {@code Terminals: a, b} or {@code V = {S, A}}. */
  private static boolean describesGrammar(RuleStart start) {
    return start.mayBeOperator()
        && (start.head().code().matches("(?i)(non-?)?terminals|variables|productions")
            || (start.arrow().equals("=") && SET.matcher(start.rest().code()).matches()));
  }

  private boolean startsRule(Line line, RuleStart start) {
    if (!inRule || start.arrow().equals(usualArrow) || start.arrow().equals(current().arrow())) {
      return true;
    }
    boolean unfinished = isOpen() || (rulesAreClosed && !isClosed());
    return line.indent() > headIndent
        ? !unfinished && start.hasBlackboardArrow() && !isUnderBody(line, start)
        : !(rulesAreClosed && !isClosed() && start.mayBeOperator());
  }

  /** As {@code x := e} is, where it lines up with the right side above it. */
  private boolean isUnderBody(Line line, RuleStart start) {
    return start.mayBeOperator() && line.indent() >= Line.indent(current().first());
  }

  private boolean goesOn(Line line) {
    if (!inRule) {
      return false;
    }
    boolean fits =
        RULE_MARKS.matcher(line.text()).find()
            || Vocabulary.words(line.text()).stream().allMatch(vocabulary::has);
    if (line.indent() > headIndent) {
      return isOpen() || fits || !(line.afterGap() || (rulesAreClosed && isClosed()));
    }
    if (line.text().matches("[.;)\\]}]+") || (rulesAreClosed && !isClosed() && !line.afterGap())) {
      return !NotARule.hasArrow(line.text());
    }
    boolean listed = usualArrow.matches(":+") && IndentedAlternatives.isBare(current());
    return !line.afterGap()
        && (listed
            || (!NotARule.hasArrow(line.text())
                && (isOpen()
                    || (fits && !startsWithUndefined(line) && !(rulesAreClosed && isClosed())))));
  }

  private boolean isBrokenRule(Line line) {
    return NotARule.hasArrow(line.text())
        || (!page.entries().isEmpty() && (line.text().contains("|") || startsWithUndefined(line)));
  }

  /**
   * A symbol that rules use, and that has no rule, may well be the head of one without an arrow.
   */
  private boolean startsWithUndefined(Line line) {
    List<String> words = Vocabulary.words(line.text());
    return words.size() > 1
        && line.text().matches("[<⟨]?\\p{L}.*")
        && vocabulary.isUsed(words.getFirst())
        && !vocabulary.isHead(words.getFirst());
  }

  /** Whether the rule so far ends in its arrow or in a bar. */
  private boolean isOpen() {
    if (!inRule) {
      return false;
    }
    String last = current().last().code().strip();
    return last.isEmpty()
        || (Line.BARS.indexOf(last.charAt(last.length() - 1)) >= 0 && !last.endsWith("||"));
  }

  private boolean isClosed() {
    return new Line(current().last(), 0, false).endsWithAny(".;");
  }

  private Entry current() {
    return page.entries().getLast();
  }

  private void begin(Line line, RuleStart start) {
    page.entries().add(Entry.of(start.head(), start.arrow(), start.rest()));
    headIndent = line.indent();
    inRule = true;
  }

  private void goOn(Line line) {
    Span span = line.span();
    page.continueAfter(span.source().span(span.start(), span.start()), span);
  }

  private void skipHeading(Line line) {
    headings.add(line);
    builder.skip("heading");
    inRule = false;
  }

  private static Span rest(Span arrow, Span line) {
    return line.source().span(arrow.end(), line.end());
  }
}
