package stagebook.compiler.regex;

import java.util.List;
import stagebook.vm.base.Words;

/**
 * What a scanner does when a rule wins. An action's code is never run; this much is read from it.
 *
 * @param token the token's name; empty if the text is skipped
 * @param next the modes in which the next matches are made, in order; when none is left, the
 *     scanner is back in its first
 * @param effects what happens after that, in order
 * @param keywords the texts that get other tokens
 */
public record TokenAction(
    String token, List<String> next, List<Effect> effects, Keywords keywords) {
  /** The name of an action that raises an exception. */
  public static final String ERROR = "(error)";

  /** The name of an action whose token is the first character of its text. */
  public static final String FIRST_CHARACTER = "yytext[0]";

  public TokenAction(String token, List<String> next) {
    this(token, next, List.of());
  }

  public TokenAction(String token, List<String> next, List<Effect> effects) {
    this(token, next, effects, Keywords.NONE);
  }

  public static TokenAction of(String token) {
    return new TokenAction(token, List.of());
  }

  /** What is made of the text. */
  public String name() {
    if (token.equals(ERROR) && keywords.count() > 0) {
      return keywords.names();
    }
    return rejects() ? "(reject)" : token.isEmpty() ? "(skip)" : token;
  }

  /** What follows its name if some texts get other tokens: {@code , or 3 keywords}. */
  public String orKeywords() {
    return token.equals(ERROR) || keywords.count() == 0
        ? ""
        : ", or " + Words.count(keywords.count(), "keyword");
  }

  /** Whether some text gets a token from it. */
  public boolean givesToken() {
    return keywords.count() > 0 || !(token.isEmpty() || token.equals(ERROR));
  }

  public boolean callsYyless() {
    return effects.stream()
        .anyMatch(it -> it instanceof Effect.Keep || it instanceof Effect.GiveBack);
  }

  /** Its name and its effects. */
  public String summary() {
    List<String> labels =
        effects.stream().filter(it -> !(it instanceof Effect.Reject)).map(Effect::label).toList();
    return name() + orKeywords() + (labels.isEmpty() ? "" : ", then " + String.join(", ", labels));
  }

  /** Whether it leaves the text to the next best match. */
  public boolean rejects() {
    return effects.contains(new Effect.Reject());
  }
}
