package stagebook.compiler.regex.show;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.regex.Dfa;
import stagebook.compiler.regex.TokenRule;
import stagebook.compiler.regex.Trail;
import stagebook.vm.base.Job;

/** How the rules of one mode fare against each other. */
final class Contest {
  private final Map<Integer, Trail> wins = new HashMap<>();
  private final Map<Integer, String> losses = new HashMap<>();

  Contest(Dfa dfa) {
    Examples.reaching(dfa)
        .forEach(
            (number, trail) -> {
              Job.checkpoint();
              Dfa.State state = dfa.state(number);
              if (trail.hasText()) {
                state.acting().forEach(rule -> wins.putIfAbsent(rule.number(), trail));
                for (TokenRule rule : state.accepted()) {
                  losses.computeIfAbsent(
                      rule.number(),
                      loser ->
                          "'" + trail.spelt() + "' goes to " + state.acting().getLast().title());
                }
              }
            });
  }

  /** A shortest text on which a rule's action runs. */
  Optional<Trail> win(TokenRule rule) {
    return Optional.ofNullable(wins.get(rule.number()));
  }

  /** For a rule that never wins, a text that it matches, and the rule that takes that. */
  Optional<String> loss(TokenRule rule) {
    return Optional.ofNullable(losses.get(rule.number()));
  }
}
