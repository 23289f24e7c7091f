package stagebook.compiler.regex.read.action;

import java.util.List;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.TokenAction;

/**
 * An action of lex, as far as it can be understood without running it.
 *
 * @param token the token's name, or empty for text that is skipped
 */
public record LexAction(String token, List<Effect> effects, List<Doubt> doubts) {
  /** What it does, where {@code next} are the modes that follow unless it changes them. */
  public TokenAction before(List<String> next) {
    return new TokenAction(token, next, effects);
  }

  /** Whether it changes the mode, and then leaves the text to another action. */
  public boolean changesModeAndRejects() {
    return effects.contains(new Effect.Reject()) && effects.stream().anyMatch(Effect::changesMode);
  }

  /** The same action where the mode is known. To begin that one again changes nothing. */
  public LexAction knowing(String mode) {
    Effect stay = new Effect.Begin(mode);
    boolean stays = effects.stream().filter(Effect::changesMode).allMatch(stay::equals);
    return new LexAction(
        token, effects.stream().filter(effect -> !stays || !effect.changesMode()).toList(), doubts);
  }
}
