package stagebook.compiler.regex.show;

import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.Scan;

/** A match has a step for each character that it {@code read}, and one more for its decision. */
record ScanStep(Scan.Lexeme lexeme, int read) {
  Scan.Match match() {
    return lexeme.match();
  }

  boolean decides() {
    return read > match().read();
  }

  /** Whether it is the decision of a match that some rule won. */
  boolean takes() {
    return decides() && match().length() > 0;
  }

  /** How far into the match the DFA stands afterwards. A decision backs up, if anything matched. */
  int place() {
    return takes() ? match().length() : Math.min(read, match().read());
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
    return match().dfa().state(match().path().get(length));
  }
}
