package stagebook.compiler.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.syntax.StateLimit;

/** Compares what two scanners do with a text, given the rules that act on it in each. */
final class Outcomes {
  private final TokenRules first;
  private final TokenRules second;
  private final StateLimit limit;

  /** By the numbers of two rules, whether their trailing contexts start at the same place. */
  private final Map<List<Integer>, Boolean> boundaries = new HashMap<>();

  Outcomes(TokenRules first, TokenRules second, StateLimit limit) {
    this.first = first;
    this.second = second;
    this.limit = limit;
  }

  boolean differ(Witness witness) {
    if (first.isOneExpression() || second.isOneExpression()) {
      return witness.isMatchedByOnlyOne();
    }
    List<TokenRule> mine = telling(witness.first());
    List<TokenRule> theirs = telling(witness.second());
    // A scanner never takes an empty token.
    return witness.text().hasText()
        && (mine.size() != theirs.size()
            || !IntStream.range(0, mine.size()).allMatch(at -> same(mine.get(at), theirs.get(at))));
  }

  /** A rule that only rejects its text leaves no trace. */
  private static List<TokenRule> telling(List<TokenRule> acting) {
    return acting.stream()
        .filter(rule -> !rule.action().effects().equals(List.of(new Effect.Reject())))
        .toList();
  }

  private boolean same(TokenRule left, TokenRule right) {
    return left.action().name().equals(right.action().name())
        && effects(left, first).equals(effects(right, second))
        && boundaries.computeIfAbsent(
            List.of(left.number(), right.number()), pair -> sameBoundary(left, right));
  }

  /** Modes go by their order. Other notations change them in other ways than lex. */
  private List<Effect> effects(TokenRule rule, TokenRules owner) {
    List<Effect> effects = new ArrayList<>();
    rule.context()
        .trailing()
        .flatMap(TrailingContext::fixedLength)
        .ifPresent(length -> effects.add(new Effect.GiveBack(length)));
    for (Effect effect : rule.action().effects()) {
      if (!effect.changesMode() || (first.isLex() && second.isLex())) {
        effects.add(byPlace(effect, owner));
      }
    }
    return effects;
  }

  private static Effect byPlace(Effect effect, TokenRules owner) {
    return switch (effect) {
      case Effect.Begin(String mode) -> new Effect.Begin(place(mode, owner));
      case Effect.Push(String mode) -> new Effect.Push(place(mode, owner));
      case Effect.When(DepthTest test, List<Effect> yes, List<Effect> no) ->
          new Effect.When(
              test,
              yes.stream().map(it -> byPlace(it, owner)).toList(),
              no.stream().map(it -> byPlace(it, owner)).toList());
      default -> effect;
    };
  }

  private static String place(String mode, TokenRules owner) {
    return Integer.toString(owner.modeNames().indexOf(mode));
  }

  /** Contexts of varying length cut a text at the same place if both halves are equivalent. */
  private boolean sameBoundary(TokenRule left, TokenRule right) {
    Optional<Regex> mine = varyingContext(left);
    Optional<Regex> theirs = varyingContext(right);
    if (mine.isEmpty() || theirs.isEmpty()) {
      return mine.isEmpty() == theirs.isEmpty();
    }
    Optional<Integer> length = TrailingContext.fixedLength(left.pattern());
    if (length.isPresent() && length.equals(TrailingContext.fixedLength(right.pattern()))) {
      return true;
    }
    TrailingContext one = TrailingContext.of(left, limit);
    TrailingContext other = TrailingContext.of(right, limit);
    return equivalent(one.token(), other.token()) && equivalent(one.context(), other.context());
  }

  private boolean equivalent(Dfa one, Dfa other) {
    return Witness.search(one, other, Witness::isMatchedByOnlyOne, limit).isEmpty();
  }

  private static Optional<Regex> varyingContext(TokenRule rule) {
    return rule.context()
        .trailing()
        .filter(context -> TrailingContext.fixedLength(context).isEmpty());
  }

  /** The token's name; and the rest of what happens, if the other's token has that name too. */
  static Optional<String> describe(List<TokenRule> acting, List<TokenRule> other) {
    if (acting.isEmpty()) {
      return Optional.empty();
    }
    TokenRule last = acting.getLast();
    String name = last.action().name();
    if (other.isEmpty() || !other.getLast().action().name().equals(name)) {
      return Optional.of(name);
    }
    List<String> rest = new ArrayList<>();
    last.context().trailing().ifPresent(context -> rest.add("by " + last.span().excerpt(40)));
    String effects =
        acting.stream()
            .flatMap(rule -> rule.action().effects().stream())
            .map(Effect::label)
            .collect(Collectors.joining(", "));
    if (!effects.isEmpty()) {
      rest.add("then " + effects);
    }
    return Optional.of(rest.isEmpty() ? name : name + " (" + String.join(", ", rest) + ")");
  }
}
