package stagebook.vm.base;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;

/** The characters that slides and word processors put in place of plain ones. */
public final class Typography {
  private static final char MINUS_SIGN = '−';
  private static final char DOS_END_OF_FILE = 0x1a;

  private Typography() {}

  /** Replaces, one for one, the characters whose meaning is beyond doubt: blanks and minus. */
  static String plain(String text) {
    char[] chars = text.toCharArray();
    boolean changed = false;
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      if ((c > 127 || c < ' ') && (c == MINUS_SIGN || isBlank(chars, at))) {
        chars[at] = c == MINUS_SIGN ? '-' : ' ';
        changed = true;
      }
    }
    return changed ? new String(chars) : text;
  }

  private static boolean isBlank(char[] chars, int at) {
    boolean last = at + 1 == chars.length;
    return switch (chars[at]) {
      case '\f' -> true;
      case DOS_END_OF_FILE -> last;
      // These have no width. Inside a word they might join it or split it, so there they are named.
      case '\u200b', '\u200e', '\u2060', '\ufeff' ->
          at == 0
              || last
              || Character.isWhitespace(chars[at - 1])
              || Character.isWhitespace(chars[at + 1]);
      default -> Character.getType(chars[at]) == Character.SPACE_SEPARATOR;
    };
  }

  /** Whether a character is Latin letters set as one, such as the "fi" of a typeset "first". */
  public static boolean isLigature(char c) {
    return c >= 'ﬀ' && c <= 'ﬆ';
  }

  public static String withoutLigatures(String word) {
    String plain = word;
    for (int at = 0; at < plain.length(); at++) {
      if (isLigature(plain.charAt(at))) {
        String ligature = plain.substring(at, at + 1);
        plain = plain.replace(ligature, Normalizer.normalize(ligature, Normalizer.Form.NFKC));
      }
    }
    return plain;
  }

  /** The error for a character that {@code notation} does not have, naming its replacement. */
  public static Diagnostic strayCharacter(Source source, int at, String notation) {
    int c = source.code().codePointAt(at);
    Span span = source.span(at, at + Character.charCount(c));
    return Diagnostic.error(span, describe(c) + " is not part of " + notation, advice(c));
  }

  private static String describe(int c) {
    if (c > ' ' && c < 127) {
      return "the character " + Words.quote(Character.toString(c));
    }
    String name = Objects.requireNonNullElse(Character.getName(c), "unassigned");
    String code = String.format(Locale.ROOT, "U+%04X, %s", c, name.toLowerCase(Locale.ROOT));
    return "the character "
        + (isInvisible(c) ? code : "'" + Character.toString(c) + "' (" + code + ")");
  }

  private static String advice(int c) {
    if (c == 0x0b || c == 0x85 || c == 0x2028 || c == 0x2029) {
      return "it is a word processor's line break: delete it, and press Enter in its place";
    }
    if (isInvisible(c)) {
      return "it is invisible, and probably came with pasted text: delete it";
    }
    String replacement = replacement(c);
    if (!replacement.equals(Character.toString(c))) {
      return "it probably came with pasted text: type " + replacement + " in its place";
    }
    return c > 127 && Character.isLetter(c) ? "names are made of the letters a to z" : "remove it";
  }

  private static String replacement(int c) {
    return switch (c) {
      case '‐', '‑', '‒', '–', '—' -> "-";
      case '‘', '’', '′', '´' -> "'";
      case '“', '”', '„' -> "\"";
      case '×', '∗', '·', '⋅' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '≥' -> ">=";
      case '≤' -> "<=";
      case '≠' -> "!=";
      case '≔', '←' -> ":=";
      case '∼', '˜' -> "~";
      case '∣' -> "|";
      case '→' -> "->";
      case '¬' -> "!";
      case '∧' -> "&&";
      case '∨' -> "||";
      default -> Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    };
  }

  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
