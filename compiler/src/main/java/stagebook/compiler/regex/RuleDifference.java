package stagebook.compiler.regex;

import java.util.Optional;
import stagebook.compiler.syntax.StateLimit;

/**
 * A shortest text that two expressions, or two sets of rules, treat differently.
 *
 * @param text as it can be shown: ε if empty, and with visible blanks
 * @param first what the first makes of the whole text: a token's name, "(skip)" or "match"; absent
 *     if it does not match
 */
public record RuleDifference(String text, Optional<String> first, Optional<String> second) {
  /**
   * Compares what is matched, and between two sets of rules also the tokens' names and what is
   * given back. Modes are compared in their order, as far as both have them.
   */
  public static Optional<RuleDifference> between(
      TokenRules first, TokenRules second, StateLimit limit) {
    Outcomes outcomes = new Outcomes(first, second, limit);
    for (int at = 0; at < Math.min(first.modes().size(), second.modes().size()); at++) {
      ScannerMode mode = first.modes().get(at);
      Optional<Witness> found =
          Witness.search(
              Dfa.of(mode, limit), Dfa.of(second.modes().get(at), limit), outcomes::differ, limit);
      if (found.isPresent()) {
        Witness witness = found.get();
        return Optional.of(
            new RuleDifference(
                CharSet.spell(witness.text().characters())
                    + (at == 0 ? "" : " (in mode " + mode.name() + ")"),
                Outcomes.describe(witness.first(), witness.second()),
                Outcomes.describe(witness.second(), witness.first())));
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
