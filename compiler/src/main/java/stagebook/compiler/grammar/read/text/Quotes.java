package stagebook.compiler.grammar.read.text;

import java.util.OptionalInt;

/** Finds where quoted terminals end. Word processors curl quotes either way, so all are alike. */
final class Quotes {
  private static final String SINGLE = "'‘’";
  private static final String DOUBLE = "\"“”„";
  private static final String AFTER_A_WORD = "|()[]{},;.*+?";

  private final String code;
  private final int limit;

  /** For the line of {@code code} that ends at {@code limit}. */
  Quotes(String code, int limit) {
    this.code = code;
    this.limit = limit;
  }

  static boolean isDouble(char c) {
    return DOUBLE.indexOf(c) >= 0;
  }

  /** A quote mark with space after it is a terminal itself, unless it starts a quoted space. */
  boolean opensAt(int at) {
    String closers = closers(code.charAt(at));
    if (code.charAt(at) == '`') {
      return closesInWord(at);
    }
    return !closers.isEmpty() && (!isBlank(at + 1) || isIn(closers, at + 2));
  }

  /** Whether a quote opens here and closes before the next space. */
  boolean closesInWord(int start) {
    String closers = closers(code.charAt(start));
    for (int at = start + 2; !closers.isEmpty() && !isBlank(at - 1) && at < start + 40; at++) {
      if (isIn(closers, at)) {
        return true;
      }
    }
    return false;
  }

  /** The place after the closing quote. */
  OptionalInt end(int start) {
    String closers = closers(code.charAt(start));
    if (code.charAt(start) != '`'
        && isIn(closers, start + 1)
        && !isIn(closers, start + 2)
        && endsWord(start + 2)) {
      return OptionalInt.of(start + 2);
    }
    for (int at = start + 2; at < limit; at++) {
      if (isIn(closers, at) && !isInner(start, at, closers)) {
        return OptionalInt.of(at + 1);
      }
    }
    return OptionalInt.empty();
  }

  /** On a blackboard, only a quote with space after it closes. */
  OptionalInt endBeforeSpace(int start) {
    String closers = closers(code.charAt(start));
    for (int at = start + 1; at < limit; at++) {
      if (isIn(closers, at) && isBlank(at + 1) && (at > start + 1 || !isIn(closers, at + 1))) {
        return OptionalInt.of(at + 1);
      }
    }
    return OptionalInt.empty();
  }

  /** As in {@code 'E''}, {@code "a\"b"} and {@code 'don't'}. */
  private boolean isInner(int start, int at, String closers) {
    if (isIn(closers, at + 1)) {
      return endsWord(at + 2) && !(isIn(closers, at + 3) && !isBlank(at + 2));
    }
    boolean escaped = code.charAt(at - 1) == '\\' && code.charAt(at - 2) != '\\';
    boolean apostrophe =
        closers.equals(SINGLE)
            && Character.isLetter(code.charAt(at - 1))
            && !isBlank(at + 1)
            && Character.isLetter(code.charAt(at + 1))
            && isIn(closers, at + 2)
            && isBlank(at + 3);
    // In "\" the backslash is the terminal.
    boolean goesOn = !endsWord(at + 1) || (closers.equals(DOUBLE) && at > start + 2);
    return (escaped && goesOn) || apostrophe;
  }

  private static String closers(char opener) {
    if (opener == '`') {
      return "`'’´";
    }
    return SINGLE.indexOf(opener) >= 0 ? SINGLE : isDouble(opener) ? DOUBLE : "";
  }

  private boolean endsWord(int at) {
    return isBlank(at) || isIn(AFTER_A_WORD, at);
  }

  private boolean isIn(String characters, int at) {
    return at < limit && characters.indexOf(code.charAt(at)) >= 0;
  }

  private boolean isBlank(int at) {
    return at >= limit || Character.isWhitespace(code.charAt(at));
  }
}
