package stagebook.compiler.grammar.read.text;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import stagebook.vm.base.Span;

/** Classes of characters, such as {@code [a-z_]} and {@code [#x20-#x7E]}. */
public final class CharacterClass {
  /** A larger class would swamp every table, so it stays one terminal. */
  static final int LARGEST = 128;

  private static final Pattern BRACKETED = Pattern.compile("\\[((?:\\\\.|[^\\]]){1,200}+)]");
  private static final Pattern RANGE = Pattern.compile("[a-z]-[a-z]|[A-Z]-[A-Z]|\\d-\\d");
  private static final String CHARACTER =
      "(#x\\p{XDigit}{1,6}|\\\\x\\p{XDigit}{2}|\\\\u\\p{XDigit}{4}|\\\\.|.)";
  private static final Pattern MEMBER = Pattern.compile(CHARACTER + "(?:-" + CHARACTER + ")?");

  private static final Pattern QUOTED_MEMBER =
      Pattern.compile("['\"](\\\\?.)['\"](?:-['\"](.)['\"])?,? ?");
  private static final Pattern QUOTED_MEMBERS =
      Pattern.compile(" ?(?:" + QUOTED_MEMBER.pattern() + ")++");

  private CharacterClass() {}

  /**
   * The class with which a text starts.
   *
   * @param always whether square brackets never hold an option
   */
  static Optional<Span> at(Span text, boolean always) {
    String code = text.source().code();
    if (code.charAt(text.start()) != '[' || (!always && code.startsWith("[[", text.start()))) {
      return Optional.empty();
    }
    Matcher found = BRACKETED.matcher(code).region(text.start(), text.end());
    return found.lookingAt()
            && (always || isNoOption(found.group(1)) || hasQuotedRange(found.group(1)))
        ? Optional.of(text.source().span(text.start(), found.end()))
        : Optional.empty();
  }

  /** {@code [else-part]} is an option, though it has a range in its middle. */
  private static boolean isNoOption(String inside) {
    if (inside.matches("\\^\\S.*|#x\\p{XDigit}.*|(\\\\[ntr]| )*\\\\[ntr] ?|\\+-|-\\+|eE|Ee")) {
      return true;
    }
    String others = RANGE.matcher(inside).replaceAll("").replaceAll("\\\\.|#x\\p{XDigit}+", "");
    return RANGE.matcher(inside).find()
        && !inside.matches("[ '\"<].*")
        && !others.matches(".*\\p{L}\\p{L}.*|.*\\[.*");
  }

  /** As in {@code ['a'-'z' '_']}. */
  private static boolean hasQuotedRange(String inside) {
    return QUOTED_MEMBERS.matcher(inside).matches()
        && QUOTED_MEMBER.matcher(inside).results().anyMatch(member -> member.group(2) != null);
  }

  /** A set of the class's members, or prose if they cannot be listed. */
  static Token token(Span span) {
    String text = span.code();
    Token whole = new Token(Token.Kind.PROSE, text, span);
    if (text.startsWith("[^") || text.matches(".*\\\\[dwspDWSP].*")) {
      return whole;
    }
    IntStream.Builder members = IntStream.builder();
    String inside = text.substring(1, text.length() - 1);
    Matcher member = (hasQuotedRange(inside) ? QUOTED_MEMBER : MEMBER).matcher(inside);
    while (member.find()) {
      int first = character(member.group(1));
      int last = member.group(2) == null ? first : character(member.group(2));
      if (last < first || last - first >= LARGEST || !Character.isValidCodePoint(last)) {
        return whole;
      }
      IntStream.rangeClosed(first, last).forEach(members);
    }
    int[] all = members.build().distinct().toArray();
    return all.length > LARGEST || all.length == 0
        ? whole
        : new Token(Token.Kind.SET, new String(all, 0, all.length), span);
  }

  static int character(String written) {
    if (written.length() > 2) {
      return Integer.parseInt(written.substring(2), 16);
    }
    int escape =
        written.startsWith("\\") ? "ntr".indexOf(written.charAt(written.length() - 1)) : -1;
    return escape >= 0 ? "\n\t\r".charAt(escape) : written.codePointBefore(written.length());
  }

  /** The name of the terminal for a character. One that cannot be seen goes by its code. */
  public static String name(int character) {
    boolean visible =
        (character >= ' ' && character < 127)
            || (character > 127 && Character.isLetterOrDigit(character));
    return visible
        ? Character.toString(character)
        : "#x" + Integer.toHexString(character).toUpperCase(Locale.ROOT);
  }
}
