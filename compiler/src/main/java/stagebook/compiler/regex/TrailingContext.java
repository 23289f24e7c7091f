package stagebook.compiler.regex;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.syntax.StateLimit;

/**
 * The two halves of {@code r/s}. The scanner's DFA matches them as one, so these automata find
 * afterwards where the token ends.
 *
 * @param context it reads backwards, from the end of the match
 */
record TrailingContext(Dfa token, Dfa context) {
  static TrailingContext of(TokenRule rule, StateLimit limit) {
    return new TrailingContext(
        automaton(rule.pattern(), rule, limit),
        automaton(reversed(rule.context().trailing().orElseThrow()), rule, limit));
  }

  private static Dfa automaton(Regex half, TokenRule rule, StateLimit limit) {
    TokenRule alone = new TokenRule(rule.number(), half, TokenAction.of(""), rule.span());
    return Dfa.of(new ScannerMode("", List.of(alone)), limit);
  }

  /** The last place in a match that has a token before it and the context after it. */
  int boundary(int[] input, int start, int end) {
    boolean[] tokenEnds = new boolean[end - start + 1];
    for (int at = start, state = 0; at <= end; at++) {
      tokenEnds[at - start] = token.winner(state).isPresent();
      state = at < end ? token.next(state, input[at]) : Dfa.STUCK;
    }
    int at = end;
    for (int state = 0; !tokenEnds[at - start] || context.winner(state).isEmpty(); ) {
      state = context.next(state, input[--at]);
    }
    return at;
  }

  /** The length of a pattern's matches, if all have the same. */
  static Optional<Integer> fixedLength(Regex pattern) {
    return switch (pattern) {
      case Regex.OneOf one -> Optional.of(1);
      case Regex.Sequence(List<Regex> parts) ->
          parts.stream()
              .map(TrailingContext::fixedLength)
              .reduce(Optional.of(0), (sum, part) -> sum.flatMap(n -> part.map(m -> n + m)));
      case Regex.Choice(List<Regex> options) ->
          options.stream()
              .map(TrailingContext::fixedLength)
              .reduce((one, other) -> one.equals(other) ? one : Optional.empty())
              .orElse(Optional.empty());
      case Regex.Repeat(Regex body, int least, int most) ->
          most == 0
              ? Optional.of(0)
              : fixedLength(body).filter(length -> least == most).map(length -> length * least);
    };
  }

  /** Matches the same texts, written backwards. */
  private static Regex reversed(Regex pattern) {
    return switch (pattern) {
      case Regex.OneOf one -> one;
      case Regex.Sequence(List<Regex> parts) ->
          new Regex.Sequence(parts.reversed().stream().map(TrailingContext::reversed).toList());
      case Regex.Choice(List<Regex> options) ->
          new Regex.Choice(options.stream().map(TrailingContext::reversed).toList());
      case Regex.Repeat(Regex body, int least, int most) ->
          most == 0 ? Regex.EMPTY : new Regex.Repeat(reversed(body), least, most);
    };
  }
}
