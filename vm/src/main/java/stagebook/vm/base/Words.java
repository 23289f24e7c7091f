package stagebook.vm.base;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Small helpers for text, and for writing messages in plain English. */
public final class Words {
  private static final int LONGEST_NUMBER = 20;

  private Words() {}

  /** {@code 12345} as "12,345", in every locale. */
  public static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 step", "2 steps". */
  public static String count(long value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** "a, b and c", or with another last word, "a, b or c". */
  public static String list(Collection<String> items, String lastWord) {
    List<String> all = List.copyOf(items);
    if (all.size() < 2) {
      return String.join("", all);
    }
    return String.join(", ", all.subList(0, all.size() - 1)) + " " + lastWord + " " + all.getLast();
  }

  /** A user's word in quotes, cut if it is very long. */
  public static String quote(String word) {
    return "'" + shorten(word, 40) + "'";
  }

  /** A text of at most so many characters. Only a huge number is cut between its digits. */
  public static String shorten(String text, int most) {
    if (width(text) <= most) {
      return text;
    }
    int cut = text.offsetByCodePoints(0, most - 1);
    int number = cut;
    while (number > 0 && Character.isDigit(text.charAt(number - 1))) {
      number--;
    }
    return text.substring(0, number == 0 || cut - number > LONGEST_NUMBER ? cut : number) + "…";
  }

  /** The number of characters, as an editor counts them. */
  public static int width(String text) {
    return text.codePointCount(0, text.length());
  }

  /** A constant's name as users see it. */
  public static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A text that is not empty, as the start of a sentence. */
  public static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The words of a text, whatever blanks stand between them. */
  public static List<String> split(String text) {
    return Pattern.compile("\\s+").splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /** Control characters in a user's text must not reach a terminal as commands. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      boolean unsafe = Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
      if (c == '\t') {
        shown.append("    ");
      } else {
        shown.appendCodePoint(unsafe && c != '\n' ? '\uFFFD' : c);
      }
    }
    return shown.toString();
  }
}
