package stagebook.compiler.regex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stagebook.compiler.syntax.StateLimit;

/** A text, and the rules that act on it in each of two automata. */
record Witness(Trail text, List<TokenRule> first, List<TokenRule> second) {
  private record Pair(int first, int second) {}

  boolean isMatchedByOnlyOne() {
    return first.isEmpty() != second.isEmpty();
  }

  /** Runs both automata side by side on all texts, the shorter ones first. */
  static Optional<Witness> search(
      Dfa first, Dfa second, Predicate<Witness> differs, StateLimit limit) {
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
      Witness here = new Witness(trail, acting(first, pair.first()), acting(second, pair.second()));
      if (differs.test(here)) {
        return Optional.of(here);
      }
      for (int c : samples) {
        Pair next =
            c == CharSet.LINE_START && trail.length() == 0
                ? new Pair(first.lineStart(), second.lineStart())
                : new Pair(first.next(pair.first(), c), second.next(pair.second(), c));
        if (seen.add(next)) {
          work.add(Map.entry(next, trail.then(c)));
        }
      }
    }
    return Optional.empty();
  }

  private static List<TokenRule> acting(Dfa dfa, int state) {
    return state == Dfa.STUCK ? List.of() : dfa.state(state).acting();
  }
}
