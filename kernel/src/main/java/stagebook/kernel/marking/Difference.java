package stagebook.kernel.marking;

import java.util.List;
import java.util.stream.Collectors;
import stagebook.vm.base.Words;

/** Shows where two lists of words part. */
public final class Difference {
  private static final int BEFORE = 8;
  private static final int AFTER = 4;

  private Difference() {}

  /** The place of the first word in which they differ; the length of both if there is none. */
  public static int first(List<String> a, List<String> b) {
    int at = 0;
    while (at < a.size() && at < b.size() && a.get(at).equals(b.get(at))) {
      at++;
    }
    return at;
  }

  /** Both lists around that place, one above the other, and a line that marks it. */
  public static List<String> lines(List<String> expected, List<String> found) {
    int at = first(expected, found);
    int from = Math.max(0, at - BEFORE);
    String shared =
        (from > 0 ? "… " : "")
            + expected.subList(from, at).stream()
                .map(word -> Words.shorten(word, 40) + " ")
                .collect(Collectors.joining());
    int width = Math.max(1, at < found.size() ? Words.width(Words.shorten(found.get(at), 40)) : 1);
    return List.of(
        "expected: " + shared + rest(expected, at),
        "found:    " + shared + rest(found, at),
        " ".repeat("expected: ".length() + Words.width(shared)) + "^".repeat(width));
  }

  /** Words on one line, cut if there are many. */
  public static String brief(List<String> words) {
    return words.isEmpty() ? "nothing" : Words.shorten(String.join(" ", words), 70);
  }

  private static String rest(List<String> words, int at) {
    if (at == words.size()) {
      return at == 0 ? "(nothing)" : "(no more)";
    }
    int to = Math.min(words.size(), at + 1 + AFTER);
    return words.subList(at, to).stream()
            .map(word -> Words.shorten(word, 40))
            .collect(Collectors.joining(" "))
        + (to < words.size() ? " …" : "");
  }
}
