package stagebook.compiler.regex;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/**
 * A pattern and its action.
 *
 * @param number its place among all rules, from 1; of two equally long matches the lower wins
 * @param span where the pattern is written
 * @param doubts why the action, as it is given here, is a guess
 */
public record TokenRule(
    int number, Regex pattern, TokenAction action, Span span, Context context, List<Doubt> doubts) {
  /**
   * What must stand around a token: lex's {@code ^r} and {@code r/s}.
   *
   * @param trailing it counts towards the longest match, and is then given back
   */
  public record Context(boolean startsLine, Optional<Regex> trailing) {
    public static final Context NONE = new Context(false, Optional.empty());
  }

  public TokenRule(int number, Regex pattern, TokenAction action, Span span) {
    this(number, pattern, action, span, Context.NONE, List.of());
  }

  /** All that the automaton must read before this rule matches. */
  Regex withTrailingContext() {
    return context
        .trailing()
        .<Regex>map(trailing -> new Regex.Sequence(List.of(pattern, trailing)))
        .orElse(pattern);
  }

  /** The rule with the token that it gives to this text, which may be a keyword. */
  TokenRule on(String text) {
    String token = action.keywords().tokenOf(text).orElse(action.token());
    TokenAction settled = new TokenAction(token, action.next(), action.effects());
    return new TokenRule(number, pattern, settled, span, context, doubts);
  }

  /** The rule as a sentence names it. */
  public String title() {
    return "rule "
        + number
        + " "
        + (action.name().startsWith("(") ? action.name() : "(" + action.name() + ")");
  }
}
