package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.syntax.Parser;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Reads the patterns in a file of lex, which may also have anchors, trailing context and flags. A
 * definition is read where it is used, under the flags that hold there.
 */
final class FlexPatternReader extends LexPatternReader {
  private static final Pattern FLAGS = Pattern.compile("(?i)\\?([isx]*+)(?:-([isx]*+))?:");
  private static final Pattern BREAK = Pattern.compile("\\s|\\z");
  private static final int NOWHERE = -1;

  /** A rule's pattern, and what must stand around it. */
  record InContext(Regex pattern, TokenRule.Context context) {}

  /** What {@code (?isx:…)} switches on. */
  private record Flags(boolean anyCase, boolean dotMatchesAll, boolean spaced) {
    Flags with(String letters, boolean on) {
      String named = letters.toLowerCase(Locale.ROOT);
      return new Flags(
          named.contains("i") ? on : anyCase,
          named.contains("s") ? on : dotMatchesAll,
          named.contains("x") ? on : spaced);
    }
  }

  private record Use(String name, Flags flags) {}

  /** The rest of each definition's line. */
  private final Map<String, Span> written = new LinkedHashMap<>();

  private final Map<Use, Regex> expansions = new HashMap<>();
  private final SequencedSet<String> expanding = new LinkedHashSet<>();
  private Flags flags = new Flags(false, false, false);

  // A definition may bring an anchor with it, if it is used first or last in a rule.
  private int first = NOWHERE;
  private boolean mayEnd;
  private boolean startsLine;
  private boolean endsLine;

  FlexPatternReader(RuleCursor text) {
    super(text);
  }

  void ignoreCase(boolean ignores) {
    flags = flags.with("i", ignores);
  }

  @Override
  protected boolean ignoresCase() {
    return flags.anyCase();
  }

  void define(Span name, Span pattern) {
    Span earlier = written.putIfAbsent(name.code(), pattern);
    if (earlier != null && !earlier.code().equals(pattern.code())) {
      throw Rejected.at(
          name,
          Words.quote(name.code()) + " is already defined, on line " + earlier.line(),
          "rename one of the two");
    }
  }

  /** {@code rule = [ "^" ] pattern [ "/" pattern | "$" ]}. */
  InContext rule() {
    int start = text.at();
    first = start;
    mayEnd = true;
    startsLine = false;
    endsLine = false;
    Regex pattern = anchored();
    Optional<Regex> trailing = Optional.empty();
    if (text.sees("/")) {
      int slash = text.at();
      text.take();
      trailing = Optional.of(anchored());
      if (slash == start || text.at() == slash + 1) {
        throw slash(slash, "this / needs a pattern on each side");
      }
      if (text.sees("/")) {
        throw slash(text.at(), "a rule can have only one / for trailing context");
      }
      if (endsLine) {
        throw Rejected.at(
            text.since(start), "a rule cannot have both / and $", "write \\n in place of the $");
      }
    }
    if (List.of("^", "$", "^$").contains(text.since(start).code())) {
      throw Rejected.at(
          text.since(start),
          "this anchor has no pattern beside it",
          "for the character itself, put it in quotes");
    }
    return new InContext(
        pattern,
        new TokenRule.Context(
            startsLine, endsLine ? Optional.of(new Regex.OneOf(CharSet.of('\n'))) : trailing));
  }

  private Regex anchored() {
    if (text.at() == first && text.skip("^")) {
      startsLine = true;
    }
    Regex pattern = pattern();
    if (atLineEndAnchor()) {
      text.take();
      endsLine = true;
    }
    return pattern;
  }

  private boolean atLineEndAnchor() {
    return mayEnd && !inBrackets() && atEndAnchor();
  }

  private Rejected slash(int place, String message) {
    return Rejected.at(
        text.source().span(place, place + 1), message, "for the character itself, write \"/\"");
  }

  @Override
  protected boolean goesOn() {
    skipLayout();
    boolean atContext = text.sees("/") && !inBrackets() && expanding.isEmpty();
    return super.goesOn() && !atContext && !atLineEndAnchor();
  }

  private void skipLayout() {
    for (int start = NOWHERE; start != text.at(); ) {
      start = text.at();
      if (text.skip("(?#")) {
        while (!text.skip(")")) {
          if (text.take() == RuleCursor.NOTHING) {
            throw text.unclosed(start, "(?#", ")");
          }
        }
      } else if (flags.spaced() && text.sees("/*")) {
        text.takePiece(text.hostCode(false));
      } else if (flags.spaced() && (text.atBlank() || (text.sees("\n") && expanding.isEmpty()))) {
        text.take();
      }
    }
  }

  @Override
  protected Regex bracketed() {
    Flags outer = flags;
    Optional<MatchResult> given = text.sees("?") ? text.take(FLAGS) : Optional.empty();
    if (given.isPresent()) {
      String off = given.get().group(2);
      flags = flags.with(given.get().group(1), true).with(off == null ? "" : off, false);
    }
    Regex inner = super.bracketed();
    flags = outer;
    return inner;
  }

  @Override
  protected Regex atom() {
    if (text.sees("/")) {
      throw slash(text.at(), "trailing context cannot start inside brackets or a definition");
    }
    if (text.sees("^") || text.sees("$")) {
      return literal();
    }
    return flags.dotMatchesAll() && text.skip(".") ? new Regex.OneOf(CharSet.ANY) : super.atom();
  }

  @Override
  protected Regex reference(String name, Span use) {
    Span definition = written.get(name);
    if (definition == null) {
      throw Rejected.at(
          use,
          "no definition is called " + Words.quote(name),
          NearMiss.hint(name, written.keySet(), "define it above the %%, at the left margin"));
    }
    boolean isSign = definition.code().length() == 1;
    boolean isFirst = !isSign && use.start() == first;
    boolean isLast = !isSign && mayEnd && !inBrackets() && text.sees(BREAK);
    Use key = new Use(name, flags);
    Regex known = isFirst || isLast ? null : expansions.get(key);
    if (known != null) {
      return known;
    }
    enter(name, use);
    boolean outerMayEnd = mayEnd;
    first = isFirst ? definition.start() : NOWHERE;
    mayEnd = isLast;
    Regex pattern = expand(definition);
    first = NOWHERE;
    mayEnd = outerMayEnd;
    text.moveTo(use.end());
    expanding.remove(name);
    if (!isFirst && !isLast) {
      expansions.put(key, pattern);
    }
    return pattern;
  }

  private void enter(String name, Span use) {
    if (!expanding.add(name)) {
      List<String> circle =
          new ArrayList<>(expanding.stream().dropWhile(outer -> !outer.equals(name)).toList());
      circle.add(name);
      throw Rejected.at(
          use,
          Words.quote(name)
              + " is defined by itself: "
              + Words.shorten(String.join(" → ", circle), 80),
          "a regular expression cannot be recursive; repeat with * or +");
    }
    if (expanding.size() > Parser.MAX_NESTING) {
      throw Parser.tooDeep(use, "write some of these definitions out");
    }
  }

  private Regex expand(Span definition) {
    text.moveTo(definition.start());
    Regex pattern = anchored();
    text.skipBlanks();
    if (!text.atLineEnd() && !text.sees("/*") && !text.sees("//")) {
      throw text.sees(")")
          ? text.error("this ) closes nothing", "for the character itself, put it in quotes")
          : text.error(
              "the pattern ended at the blank before this",
              definition.code().startsWith("= ")
                  ? "a definition of lex has no =; write: digit [0-9]"
                  : "in lex, a blank to match is written \" \"");
    }
    return pattern;
  }
}
