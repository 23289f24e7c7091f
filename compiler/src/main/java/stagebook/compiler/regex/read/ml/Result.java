package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.regex.TokenAction;

/**
 * What an action's value means to a scanner.
 *
 * @param token a constructor, {@link TokenAction#ERROR}, {@link #UNNAMED}, or empty for none
 * @param handedOn the entry points whose tokens it passes on as its own
 * @param guessed whether the token may be another
 */
record Result(String token, List<String> handedOn, boolean guessed) {
  /** A value that is no constructor's. */
  static final String UNNAMED = "?";

  static final Result NOTHING = new Result("", List.of(), false);

  /** Constructors that hold a token rather than being one. */
  private static final Set<String> WRAPPERS = Set.of(Value.Made.TUPLE, "Some", "Ok");

  private static final int MAX_WRAPPERS = 2;
  private static final int MAX_PARTS = 8;
  private static final Pattern COMPLAINS =
      Pattern.compile("(?i)(?<![a-z])(err|fail|fatal)(?![a-z])|error");

  static Result of(Value value) {
    return of(value, 0);
  }

  private static Result of(Value value, int depth) {
    return switch (value) {
      case Value.Only only when only == Value.Only.UNIT -> NOTHING;
      case Value.Only only when only == Value.Only.RAISED -> named(TokenAction.ERROR);
      case Value.Returned(String entry) -> new Result("", List.of(entry), false);
      case Value.Guess(Value taken) -> of(taken, depth).asGuess();
      case Value.Made made when !WRAPPERS.contains(made.constructor()) -> named(made.constructor());
      case Value.Made made -> within(made.parts(), depth);
      case Value.Table list -> list.items.isEmpty() ? NOTHING : within(list.items, depth);
      case Value.Unknown call when COMPLAINS.matcher(call.function()).find() ->
          named(TokenAction.ERROR);
      case Value.Unknown call when call.function().equals("skip") -> NOTHING;
      case Value.Unknown call -> {
        Result passed = within(call.arguments(), depth);
        yield passed.token.equals(UNNAMED) ? passed : passed.asGuess();
      }
      default -> named(UNNAMED);
    };
  }

  /** The token among the parts of a tuple or a list, as in {@code (IF, place)}. */
  private static Result within(List<Value> parts, int depth) {
    List<Result> inner =
        parts.stream()
            .limit(depth < MAX_WRAPPERS ? MAX_PARTS : 0)
            .map(part -> of(part, depth + 1))
            .toList();
    List<String> tokens = inner.stream().filter(Result::isToken).map(Result::token).toList();
    List<String> handedOn = new ArrayList<>();
    inner.forEach(part -> handedOn.addAll(part.handedOn));
    return new Result(
        tokens.isEmpty() ? (handedOn.isEmpty() ? UNNAMED : "") : tokens.getFirst(),
        handedOn,
        tokens.size() > 1 || inner.stream().anyMatch(Result::guessed));
  }

  static Result named(String token) {
    return new Result(token, List.of(), false);
  }

  boolean isError() {
    return token.equals(TokenAction.ERROR);
  }

  boolean isToken() {
    return !token.isEmpty() && !token.equals(UNNAMED) && !isError();
  }

  Result asGuess() {
    return new Result(token, handedOn, true);
  }
}
