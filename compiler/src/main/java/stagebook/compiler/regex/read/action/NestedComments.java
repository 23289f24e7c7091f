package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import stagebook.compiler.regex.Effect;

/** Finds the variable with which a file counts nested comments, by trying the likely ones. */
record NestedComments(
    Declarations declared, BiFunction<LexActions.Written, Counter, Followed> follow) {
  private static final int MAX_COUNTERS = 8;

  /** The actions with their counter followed; or as they are, if they have none. */
  List<Followed> counted(List<Followed> plain) {
    return likelyCounters(plain)
        .flatMap(name -> counting(name, plain).stream())
        .findFirst()
        .orElse(plain);
  }

  /** The variables that actions change whose change of mode depends on a condition. */
  private Stream<String> likelyCounters(List<Followed> actions) {
    return actions.stream()
        .filter(
            action ->
                action.isConditional()
                    && action.way().effects().stream().anyMatch(Effect::changesMode))
        .flatMap(
            action ->
                action.code().tokens().stream()
                    .filter(CToken::isName)
                    .map(CToken::text)
                    .distinct()
                    .filter(name -> Counter.changes(action.code(), name).count() > 0))
        .distinct()
        .limit(MAX_COUNTERS)
        .filter(declared::leavesAtZero);
  }

  /** The actions with a variable as the depth of comments, if all its uses can be followed. */
  private Optional<List<Followed>> counting(String name, List<Followed> plain) {
    List<Followed> all = new ArrayList<>();
    for (Followed action : plain) {
      Counter counter = new Counter(name);
      boolean changes = Counter.changes(action.code(), name).count() > 0;
      Followed again = action.code().has(name) ? follow.apply(action.written(), counter) : action;
      boolean steps = again.way().effects().stream().anyMatch(Effect.Count.class::isInstance);
      // What is counted from token to token is no comment.
      if (changes && (!counter.wasFollowed() || (steps && again.way().givesToken()))) {
        return Optional.empty();
      }
      all.add(counter.wasFollowed() ? again : action);
    }
    boolean decides =
        all.stream()
            .flatMap(it -> it.way().effects().stream())
            .anyMatch(Effect.When.class::isInstance);
    return decides ? Optional.of(all) : Optional.empty();
  }
}
