package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.regex.Regex;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Reads patterns as ocamllex has them: {@code ['0'-'9']+ as digits}, {@code "=="}, {@code _}. */
final class OcamllexPatternReader extends PatternReader {
  /** The start of a set, which no set of lex's is likely to have. */
  static final Pattern SET =
      Pattern.compile("\\[ *+\\^? *+'(\\\\.[0-9a-fA-F]{0,2}|[^]'\\\\\n]|](?='[] '-]))'");

  static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_']*+");

  private static final Pattern KEYWORD = Pattern.compile("(let|rule|and|refill)\\b");
  private static final Pattern AS = Pattern.compile("as\\s++[a-z_][A-Za-z0-9_']*+");
  private static final Pattern DECIMAL = Pattern.compile("[0-9]{3}");

  OcamllexPatternReader(RuleCursor text) {
    super(text);
  }

  void skipLayout() {
    while (text.atBlank() || text.sees("\n") || text.sees("(*")) {
      if (text.sees("(*")) {
        text.takePiece(text.hostCode(true));
      } else {
        text.take();
      }
    }
  }

  @Override
  protected boolean goesOn() {
    skipLayout();
    // The name of a part matters only to the action's code.
    while (text.sees("as") && text.take(AS).isPresent()) {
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
      case '"' -> string();
      case '\'' -> oneOf(CharSet.of(quoted()));
      case '[' -> oneOf(set());
      default ->
          switch (text.take(NAME).orElseThrow(this::stray).group()) {
            case "_" -> oneOf(CharSet.ANY);
            case "eof" -> oneOf(CharSet.of(CharSet.END));
            case String name ->
                defined(
                    name,
                    text.since(start),
                    "text to match stands in quotes: \"" + Words.shorten(name, 40) + "\"");
          };
    };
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

  private CharSet member() {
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
    return text.take(DECIMAL).map(digits -> Integer.parseInt(digits.group()));
  }
}
