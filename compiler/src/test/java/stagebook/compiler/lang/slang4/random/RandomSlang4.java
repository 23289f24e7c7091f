package stagebook.compiler.lang.slang4.random;

import static stagebook.compiler.lang.slang4.random.Sort.Named.INT;
import static stagebook.compiler.lang.slang4.random.Sort.Named.LIST;
import static stagebook.compiler.lang.slang4.random.Sort.Named.NODE;
import static stagebook.compiler.lang.slang4.random.Sort.Named.UNIT;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.slang4.Level;

/**
 * A well-typed program that ends, in either dialect, and its arguments. A few end in a fault: a
 * division by zero, an uncaught exception, or no argument left.
 */
public record RandomSlang4(Level level, String text, List<Integer> arguments) {
  /** The seed chooses the level too. */
  public static RandomSlang4 of(long seed) {
    Level level = List.of(Level.TWO, Level.THREE, Level.FOUR).get(Math.floorMod(seed, 3));
    Dice dice = new Dice(level, seed);
    String text = String.join(";\n", items(dice, new Expressions(dice))) + "\n";
    int most = dice.percent(6) ? dice.below(2) : 500;
    return new RandomSlang4(level, text, dice.several(most, most, () -> dice.below(41) - 20));
  }

  private static List<String> items(Dice dice, Expressions expressions) {
    Declarations declarations = expressions.declarations;
    List<String> items = new ArrayList<>(List.of("let fuel = ref 20"));
    if (dice.level.hasHeap()) {
      items.add("type list = " + LIST.unfolded().text());
      items.add("type node = " + NODE.unfolded().text());
    }
    Scope scope = Scope.EMPTY;
    for (int count = dice.level == Level.FOUR ? 2 + dice.below(2) : 0; count > 0; count--) {
      items.add(declarations.classItem(scope.at(2)));
      Sort.Instance made = dice.classes.getLast();
      Sort seen = dice.related(made, false);
      String name = dice.name();
      items.add(
          "let " + name + " : " + seen.text() + " = " + expressions.exactly(made, scope.at(0)));
      scope = scope.with(name, seen);
    }
    for (int count = 2 + dice.below(2); count > 0; count--) {
      Declarations.Declared declared =
          count == 1 || dice.percent(35)
              ? declarations.functions(dice.percent(30) ? scope.at(3).trying() : scope.at(3), INT)
              : declarations.variable(scope.at(2));
      items.add("let " + declared.text());
      scope = new Scope(declared.after().names(), 3, true, false);
      items.add("fuel := " + (10 + dice.below(40)));
      String probe = "begin " + expressions.probes.exercise(scope.latest(), scope) + " end";
      boolean guarded = dice.level.hasHeap() && dice.percent(90);
      items.add(guarded ? expressions.handled(probe, UNIT, scope.at(0)) : probe);
      items.add("fuel := " + (5 + dice.below(20)));
      items.add(
          "print " + (guarded ? expressions.attempt(INT, scope) : expressions.exactly(INT, scope)));
    }
    items.add(expressions.exactly(dice.sort(), scope.at(2)));
    return items;
  }
}
