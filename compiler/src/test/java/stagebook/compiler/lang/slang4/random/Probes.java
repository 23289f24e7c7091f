package stagebook.compiler.lang.slang4.random;

import static stagebook.compiler.lang.slang4.random.Sort.Named.INT;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Statements that make a wrong translation show. Left to chance, most functions are never called,
 * and most variables are never read after the call or the collection that spoils them.
 */
final class Probes {
  private final Dice dice;
  private final Expressions expressions;
  private final Uses uses;

  Probes(Dice dice, Expressions expressions, Uses uses) {
    this.dice = dice;
    this.expressions = expressions;
    this.uses = uses;
  }

  /** Prints a sum of the integers that can be reached without a call. */
  String tally(Scope scope) {
    return uses.sample(scope.calling(false), INT::equals, 6).stream()
        .map(use -> " + " + use.text().get())
        .collect(Collectors.joining("", "print !fuel", ""));
  }

  /** Changes some refs, as a caller that has read them must notice. */
  String stir(Scope scope) {
    return uses.sample(scope.calling(false), new Sort.Ref(INT)::equals, 2).stream()
        .map(use -> use.text().get())
        .map(ref -> ref + " := !" + ref + " * 3 + 1; ")
        .collect(Collectors.joining());
  }

  /** Calls a function that has just been declared, between two tallies and sometimes in a loop. */
  String exercise(String name, Scope scope) {
    String tally = tally(scope);
    if (!scope.mayCall() || !(scope.names().get(name) instanceof Sort.Arrow arrow)) {
      return tally;
    }
    String call = name + expressions.arguments(arrow.parameters(), scope.at(0).calling(false));
    String round =
        String.join("; ", List.of(tally, arrow.result() == INT ? "print " + call : call, tally));
    return dice.percent(25) ? expressions.repeat(2, "", round) : round;
  }
}
