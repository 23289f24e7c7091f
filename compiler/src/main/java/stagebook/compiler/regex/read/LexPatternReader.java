package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads patterns as lex has them: {@code [a-z]+}, {@code "=="}, {@code {digit}{1,3}}. */
class LexPatternReader extends PatternReader {
  private static final Pattern COUNT = Pattern.compile("\\{([0-9]{1,9})(,([0-9]{0,9}))?}");
  private static final Pattern REFERENCE = Pattern.compile("\\{([A-Za-z_][A-Za-z0-9_-]*+)}");
  private static final Pattern OCTAL = Pattern.compile("[0-7]{1,3}");
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([a-zA-Z]++):]");
  private static final Pattern LINE_END_ANCHOR = Pattern.compile("\\$(\\s|\\z)");

  private int patternStart;

  LexPatternReader(RuleCursor text) {
    super(text);
  }

  protected boolean ignoresCase() {
    return false;
  }

  /** A whole pattern, which is not part of another. */
  final Regex whole() {
    patternStart = text.at();
    return pattern();
  }

  protected final boolean atStartAnchor() {
    return text.at() == patternStart && text.sees("^");
  }

  protected final boolean atEndAnchor() {
    return text.sees(LINE_END_ANCHOR);
  }

  @Override
  protected boolean goesOn() {
    return !text.atLineEnd() && !text.atBlank();
  }

  @Override
  protected Regex atom() {
    int start = text.at();
    refuseTypeset();
    if (atStartAnchor() || atEndAnchor()) {
      String sign = text.here().code();
      throw text.error(
          "lex's " + sign + " looks at the text around a token, which a list of rules does not",
          "put a line of %% above the rules; for the character itself, write \"" + sign + "\"");
    }
    if (text.skip("<<EOF>>")) {
      return new Regex.OneOf(CharSet.of(CharSet.END));
    }
    return switch (text.peek()) {
      case '"' -> string();
      case '[' -> new Regex.OneOf(sets());
      case '.' -> {
        text.take();
        yield new Regex.OneOf(CharSet.of('\n').complement());
      }
      case '{' -> {
        MatchResult name =
            text.take(REFERENCE)
                .orElseThrow(
                    () ->
                        text.error(
                            "this { starts neither a name nor a count",
                            "write {digit} or x{2,5}; for the character itself, write \"{\""));
        yield reference(name.group(1), text.since(start));
      }
      default -> literal();
    };
  }

  /** The pattern that <code>{name}</code> stands for. */
  protected Regex reference(String name, Span use) {
    return defined(name, use, "define a name before its first use");
  }

  @Override
  protected final Regex oneOf(CharSet set) {
    return new Regex.OneOf(folded(set));
  }

  private CharSet folded(CharSet set) {
    return ignoresCase() ? set.inBothCases() : set;
  }

  @Override
  protected final Optional<Regex> suffix(Regex body) {
    int start = text.at();
    Optional<MatchResult> count = text.sees("{") ? text.take(COUNT) : Optional.empty();
    if (count.isEmpty()) {
      return super.suffix(body);
    }
    int least = Integer.parseInt(count.get().group(1));
    String upper = count.get().group(3);
    int most =
        upper == null ? least : upper.isEmpty() ? Regex.Repeat.UNBOUNDED : Integer.parseInt(upper);
    if (most < least) {
      throw Rejected.at(
          text.since(start), "this count runs backwards", "write the smaller number first");
    }
    return Optional.of(new Regex.Repeat(body, least, most));
  }

  /** <code>sets = set { ( "{-}" | "{+}" ) set }</code>. */
  private CharSet sets() {
    CharSet result = set();
    while (goesOn() && (text.sees("{-}") || text.sees("{+}"))) {
      boolean adds = text.skip("{+}") || !text.skip("{-}");
      if (!goesOn() || !text.sees("[")) {
        throw text.error("a set in [ ] must follow {-} or {+}", "write: [a-z]{-}[aeiou]");
      }
      result = adds ? CharSet.union(List.of(result, set())) : result.minus(set());
    }
    return result;
  }

  /** {@code set = "[" [ "^" ] member { member } "]"}. */
  private CharSet set() {
    int start = text.at();
    text.take();
    boolean negated = text.skip("^");
    List<CharSet> members = new ArrayList<>();
    do {
      if (text.atLineEnd()) {
        throw text.unclosed(start, "[", "]");
      }
      members.add(member());
    } while (!text.skip("]"));
    CharSet set = CharSet.union(members);
    return negated ? set.complement() : set;
  }

  protected CharSet member() {
    int start = text.at();
    Optional<MatchResult> named = text.sees("[:") ? text.take(POSIX_CLASS) : Optional.empty();
    if (named.isPresent()) {
      CharSet set = posixClass(named.get().group(2).toLowerCase(Locale.ROOT), text.since(start));
      if (named.get().group(1).isEmpty()) {
        return folded(set);
      }
      // Where case is ignored, flex finds no meaning in [:^lower:] and [:^upper:].
      return folded(set).equals(set) ? set.complement() : CharSet.NONE;
    }
    int first = character();
    if (text.sees("–") && Character.isLetterOrDigit(first)) {
      throw stray();
    }
    if (text.sees("-]") || text.sees("-\n") || !text.skip("-") || text.atEnd()) {
      return folded(CharSet.of(first));
    }
    int last = character();
    CharSet range = range(first, last, start);
    // Only a range within one case, such as a-f, has a twin in the other.
    boolean oneCase = (first >= 'a' && last <= 'z') || (first >= 'A' && last <= 'Z');
    return oneCase ? folded(range) : range;
  }

  protected static CharSet posixClass(String name, Span span) {
    return CharSet.ranges(
        switch (name) {
          case "alpha" -> "AZaz";
          case "digit" -> "09";
          case "alnum" -> "09AZaz";
          case "upper" -> "AZ";
          case "lower" -> "az";
          case "xdigit" -> "09AFaf";
          case "space" -> "\t\r  ";
          case "blank" -> "\t\t  ";
          case "punct" -> "!/:@[`{~";
          case "print" -> " ~";
          case "graph" -> "!~";
          case "cntrl" -> "\0\37\177\177";
          default ->
              throw Rejected.at(
                  span,
                  "no class is called " + Words.quote(name),
                  "the usual ones are alpha, digit, alnum and space");
        });
  }

  @Override
  protected Optional<Integer> numericEscape() {
    return text.take(OCTAL).map(digits -> Integer.parseInt(digits.group(), 8));
  }
}
