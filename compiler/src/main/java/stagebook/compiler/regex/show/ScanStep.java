package stagebook.compiler.regex.show;

import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Scan;

/** A match has a step for each character that it {@code read}, and one more for its decision. */
record ScanStep(Scan.Match match, int read) {
  boolean decides() {
    return read > match.read();
  }

  /**
   * How far into the match the scanner stands afterwards. A decision backs up, if anything matched.
   */
  int place() {
    return !decides() ? read : match.length() > 0 ? match.length() : match.read();
  }

  /** The length of the longest match so far, or 0. */
  int accepted() {
    int length = place();
    while (length > 0 && state(length).winner().isEmpty()) {
      length--;
    }
    return length;
  }

  /** The state after so many characters of the match. */
  Dfa.State state(int length) {
    return match.dfa().state(match.path().get(length));
  }
}
