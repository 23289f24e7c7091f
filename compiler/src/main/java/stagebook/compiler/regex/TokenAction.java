package stagebook.compiler.regex;

import java.util.List;

/**
 * What a scanner does when a rule wins. An action's code is never run; this much is read from it.
 *
 * @param token the token's name; empty if the text is skipped
 * @param next the modes in which the next matches are made, in order; when none is left, the
 *     scanner is back in its first
 */
public record TokenAction(String token, List<String> next) {
  /** The name of an action that raises an exception. */
  public static final String ERROR = "(error)";

  public static TokenAction of(String token) {
    return new TokenAction(token, List.of());
  }

  /** What is made of the text. */
  public String name() {
    return token.isEmpty() ? "(skip)" : token;
  }
}
