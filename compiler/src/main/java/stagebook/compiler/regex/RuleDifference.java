package stagebook.compiler.regex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.compiler.syntax.StateLimit;

/**
 * A shortest text that two expressions, or two sets of rules, treat differently.
 *
 * @param text as it can be shown: ε if empty, and with visible blanks
 * @param first what the first makes of the whole text: a token's name, "(skip)" or "match"; absent
 *     if it does not match
 */
public record RuleDifference(String text, Optional<String> first, Optional<String> second) {
  private record Pair(int first, int second) {}

  /**
   * Compares what is matched, and between two sets of rules also the tokens' names. Modes are
   * compared in their order, as far as both have them.
   */
  public static Optional<RuleDifference> between(
      TokenRules first, TokenRules second, StateLimit limit) {
    boolean named = !first.isOneExpression() && !second.isOneExpression();
    for (int at = 0; at < Math.min(first.modes().size(), second.modes().size()); at++) {
      ScannerMode mode = first.modes().get(at);
      Optional<RuleDifference> found =
          search(Dfa.of(mode, limit), Dfa.of(second.modes().get(at), limit), named, limit);
      if (found.isPresent()) {
        String where = at == 0 ? "" : " (in mode " + mode.name() + ")";
        return found.map(it -> new RuleDifference(it.text + where, it.first, it.second));
      }
    }
    return Optional.empty();
  }

  /** Runs both automata side by side on all texts, the shorter ones first. */
  private static Optional<RuleDifference> search(
      Dfa first, Dfa second, boolean named, StateLimit limit) {
    Alphabet both =
        new Alphabet(
            Stream.concat(first.alphabet().classes().stream(), second.alphabet().classes().stream())
                .toList());
    int[] samples =
        Arrays.stream(both.mostLegibleFirst()).map(on -> both.classes().get(on).sample()).toArray();
    Set<Pair> seen = new HashSet<>(List.of(new Pair(0, 0)));
    Deque<Map.Entry<Pair, Trail>> work =
        new ArrayDeque<>(List.of(Map.entry(new Pair(0, 0), Trail.EMPTY)));
    for (int visited = 0; !work.isEmpty(); visited++) {
      // Automata within the limit may well meet in more pairs than either has states.
      limit.check(visited / 10, "the comparison");
      Pair pair = work.element().getKey();
      Trail trail = work.remove().getValue();
      Optional<String> left = first.winner(pair.first()).map(rule -> rule.action().name());
      Optional<String> right = second.winner(pair.second()).map(rule -> rule.action().name());
      // A scanner never takes an empty token.
      if (named
          ? trail.length() > 0 && !left.equals(right)
          : left.isPresent() != right.isPresent()) {
        return Optional.of(new RuleDifference(CharSet.spell(trail.characters()), left, right));
      }
      for (int c : samples) {
        Pair next = new Pair(first.next(pair.first(), c), second.next(pair.second(), c));
        if (seen.add(next)) {
          work.add(Map.entry(next, trail.then(c)));
        }
      }
    }
    return Optional.empty();
  }

  /** Says it in a sentence with no full stop, given what to call the two. */
  public String describe(String firstName, String secondName) {
    if (first.isPresent() && second.isPresent()) {
      return text
          + " is "
          + first.get()
          + " for "
          + firstName
          + ", but "
          + second.get()
          + " for "
          + secondName;
    }
    return first.isPresent()
        ? firstName + " matches " + text + ", but " + secondName + " does not"
        : secondName + " matches " + text + ", but " + firstName + " does not";
  }
}
