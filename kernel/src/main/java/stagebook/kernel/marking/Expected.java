package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the values that a check expects. Blanks and commas part them, except inside brackets. */
public final class Expected {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private Expected() {}

  /** Each value, spelled as a result is: {@code inl ( 1,2 )} is the one word {@code inl(1, 2)}. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    int depth = 0;
    for (char c :
        (text.replace('−', '-').replaceAll("\\b(inl|inr)\\s+\\(", "$1(") + " ").toCharArray()) {
      depth += "({".indexOf(c) >= 0 ? 1 : ")}".indexOf(c) >= 0 ? -1 : 0;
      boolean parts = c == ',' || c == '=' || Character.isWhitespace(c);
      if (depth > 0 || !parts || word.toString().matches("(ref +)*ref")) {
        word.append(c);
      } else {
        words.add(spelled(word));
        words.add(c == '=' ? "=" : "");
        word.setLength(0);
      }
    }
    words.add(spelled(word));
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Whether a variable is as expected. For a ref, it is enough to give the contents. */
  public static boolean matches(String expected, String found) {
    return found.equals(expected) || found.equals("ref " + expected);
  }

  private static String spelled(CharSequence value) {
    return BLANKS
        .matcher(value)
        .replaceAll(" ")
        .replaceAll(" ?([(){},=]) ?", "$1")
        .replaceAll("\\bref([({])", "ref $1")
        .replace(",", ", ")
        .replace("=", " = ")
        .strip();
  }
}
