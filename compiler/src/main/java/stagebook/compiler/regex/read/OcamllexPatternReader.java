package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.compiler.syntax.HostCode;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads patterns as ocamllex has them: {@code ['0'-'9']+ as digits}, {@code "=="}, {@code _}. */
sealed class OcamllexPatternReader extends PatternReader permits FslexPatternReader {
  /** The start of a set, which no set of lex's is likely to have. */
  static final Pattern SET =
      Pattern.compile("\\[ *+\\^? *+'(\\\\.[0-9a-fA-F]{0,2}|[^]'\\\\\n]|](?='[] '-]))'");

  static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_']*+");

  private static final Pattern KEYWORD = Pattern.compile("(let|rule|and|refill)\\b");
  private static final Pattern AS = Pattern.compile("as\\s++([a-z_][A-Za-z0-9_']*+)");
  private static final Pattern DECIMAL = Pattern.compile("[0-9]{3}");
  private static final Pattern OCTAL = Pattern.compile("o([0-3][0-7]{2})");
  private static final Pattern KNOWN_ESCAPE = Pattern.compile("[\\\\'\"ntbr ]");

  private final HostCode host;
  private final List<String> bound = new ArrayList<>();
  private boolean inString;

  OcamllexPatternReader(RuleCursor text, HostCode host) {
    super(text);
    this.host = host;
  }

  /** Reads the pattern after {@code let name =}. */
  void definition(String name) {
    define(name, pattern());
  }

  /** The names that {@code as} has given since this was last asked. */
  List<String> takeBoundNames() {
    List<String> names = List.copyOf(bound);
    bound.clear();
    return names;
  }

  void skipLayout() {
    while (text.atBlank() || text.sees("\n") || host.afterComment(text.at()) > text.at()) {
      text.takePiece(host);
    }
  }

  @Override
  protected boolean goesOn() {
    skipLayout();
    // The name of a part matters only to the action's code.
    while (text.sees("as") && text.sees(AS)) {
      bound.add(text.take(AS).orElseThrow().group(1));
      skipLayout();
    }
    return !text.atEnd() && !text.sees("{") && !text.sees(KEYWORD);
  }

  @Override
  protected Regex sequence() {
    if (!goesOn() || text.sees("|") || text.sees(")")) {
      throw text.error(
          "a pattern is missing here", "write one such as 'a' or \"if\"; the empty string is \"\"");
    }
    return super.sequence();
  }

  @Override
  protected Regex atom() {
    int start = text.at();
    return switch (text.peek()) {
      case '"' -> {
        inString = true;
        Regex string = string();
        inString = false;
        yield string;
      }
      case '\'' -> oneOf(CharSet.of(quoted()));
      case '[' -> oneOf(set());
      default ->
          switch (text.take(NAME).orElseThrow(this::stray).group()) {
            case "_" -> oneOf(CharSet.ANY);
            case "eof" -> oneOf(CharSet.of(CharSet.END));
            case String name -> named(name, text.since(start));
          };
    };
  }

  protected Regex named(String name, Span use) {
    return defined(name, use, quoteIt(name));
  }

  protected static String quoteIt(String name) {
    return "text to match stands in quotes: \"" + Words.shorten(name, 40) + "\"";
  }

  /** {@code a # b} is the difference of two sets. */
  @Override
  protected Optional<Regex> suffix(Regex body) {
    if (!goesOn() || !text.sees("#")) {
      return super.suffix(body);
    }
    Span sign = text.here();
    text.take();
    if (goesOn()
        && body instanceof Regex.OneOf(CharSet left)
        && (text.sees("(") ? group() : atom()) instanceof Regex.OneOf(CharSet right)) {
      return Optional.of(oneOf(left.minus(right)));
    }
    throw Rejected.at(sign, "# needs a set of characters on each side", "write ['a'-'z'] # 'e'");
  }

  private int quoted() {
    int start = text.at();
    refuseTypeset();
    int c = text.skip("'") && !text.atLineEnd() ? character() : RuleCursor.NOTHING;
    refuseTypeset();
    if (c == RuleCursor.NOTHING || !text.skip("'")) {
      throw Rejected.at(
          text.since(start),
          "one character in single quotes should stand here",
          "write 'a' for a character, ['a'-'z'] for a set and \"if\" for a string");
    }
    return c;
  }

  private CharSet set() {
    int start = text.at();
    text.take();
    skipLayout();
    boolean negated = text.skip("^");
    List<CharSet> members = new ArrayList<>();
    for (skipLayout(); !text.skip("]"); skipLayout()) {
      if (text.atEnd() || text.sees("{")) {
        throw text.unclosed(start, "[", "]");
      }
      members.add(member());
    }
    return negated ? CharSet.union(members).complement() : CharSet.union(members);
  }

  protected CharSet member() {
    int start = text.at();
    int first = quoted();
    skipLayout();
    if (!text.skip("-")) {
      return CharSet.of(first);
    }
    skipLayout();
    return range(first, quoted(), start);
  }

  @Override
  protected Optional<Integer> numericEscape() {
    Optional<Integer> number =
        text.take(DECIMAL)
            .map(digits -> Integer.parseInt(digits.group()))
            .or(() -> text.take(OCTAL).map(digits -> Integer.parseInt(digits.group(1), 8)));
    // In a string, both tools keep a backslash that escapes nothing.
    return number.isEmpty() && inString && !text.sees(KNOWN_ESCAPE)
        ? Optional.of((int) '\\')
        : number;
  }
}
