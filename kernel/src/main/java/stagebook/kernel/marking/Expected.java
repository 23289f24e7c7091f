package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import stagebook.compiler.program.Ending;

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

  /** A run's result, written as the check has it if that is one of its spellings. */
  public static List<String> result(Ending ending, List<String> expected) {
    String last = expected.isEmpty() ? "" : expected.getLast();
    String value = ending.value().isEmpty() ? "()" : ending.value();
    return !last.isEmpty() && (last.equals(value) || matches(last, ending.exactValue()))
        ? List.of(last)
        : words(ending.exactValue());
  }

  /** Whether a message holds some words, in any case. A number at their end must be whole. */
  public static boolean isIn(String words, String message) {
    String whole = Pattern.quote(words) + (words.matches(".*[0-9]") ? "(?![0-9])" : "");
    return Pattern.compile(whole, Pattern.CASE_INSENSITIVE).matcher(message).find();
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
