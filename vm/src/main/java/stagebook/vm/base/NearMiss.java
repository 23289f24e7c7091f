package stagebook.vm.base;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the known word that a mistyped one was probably meant to be. It is never the word itself.
 */
public final class NearMiss {
  private NearMiss() {}

  public static Optional<String> of(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int bestDistance = (typed.length() < 2 ? 0 : typed.length() < 6 ? 1 : 2) + 1;
    String best = null;
    for (String word : known) {
      if (!word.equals(typed)
          && Math.abs(word.length() - typed.length()) < bestDistance
          && word.length() < 100) {
        int distance = distance(lower, word.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          bestDistance = distance;
          best = word;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** For a short list of known words: it also takes two slips in a word with the right start. */
  public static Optional<String> loosely(String typed, Collection<String> known) {
    return of(typed, known)
        .or(
            () ->
                known.stream()
                    .filter(
                        word ->
                            typed.length() > 2
                                && typed.length() < 100
                                && word.charAt(0) == typed.charAt(0))
                    .filter(word -> !word.equals(typed))
                    .filter(word -> distance(typed, word) <= 2 || word.startsWith(typed))
                    .findFirst());
  }

  /** "did you mean 'x'?" if there is a near miss, else {@code otherwise}. */
  public static String hint(String typed, Collection<String> known, String otherwise) {
    return of(typed, known)
        .map(word -> "did you mean " + Words.quote(word) + "?")
        .orElse(otherwise);
  }

  /** Edits from one word to the other; swapping two neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
