package stagebook.compiler.lang.slang4.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Finds the ways from a visible name to a value of some type: by reading, selecting and calling.
 */
final class Uses {
  private static final int LONGEST = 3;

  /** One way. Its text is made only if it is chosen, since a call needs arguments. */
  record Use(Sort sort, boolean calls, Supplier<String> text) {}

  private final Dice dice;
  private final Expressions expressions;

  Uses(Dice dice, Expressions expressions) {
    this.dice = dice;
    this.expressions = expressions;
  }

  /** A use whose type is wanted. Calls are favoured. */
  Optional<Use> find(Scope scope, Predicate<Sort> wanted) {
    List<Use> fitting = all(scope, wanted);
    List<Use> calls = fitting.stream().filter(Use::calls).toList();
    List<Use> choices = !calls.isEmpty() && dice.percent(50) ? calls : fitting;
    return choices.isEmpty() ? Optional.empty() : Optional.of(dice.pick(choices));
  }

  Optional<Use> findCall(Scope scope, Sort result) {
    return dice.shuffled(all(scope, result::equals)).stream().filter(Use::calls).findFirst();
  }

  List<Use> sample(Scope scope, Predicate<Sort> wanted, int most) {
    return dice.shuffled(all(scope, wanted)).stream().limit(most).toList();
  }

  private List<Use> all(Scope scope, Predicate<Sort> wanted) {
    List<Use> all = new ArrayList<>();
    scope
        .names()
        .forEach(
            (name, sort) -> {
              Use use = new Use(sort, false, () -> name);
              if (name.startsWith("super.")) {
                call(use, (Sort.Arrow) sort, scope, LONGEST, all);
              } else {
                follow(use, scope, LONGEST, all);
              }
            });
    return all.stream().filter(use -> wanted.test(use.sort())).toList();
  }

  private void follow(Use use, Scope scope, int steps, List<Use> all) {
    all.add(use);
    if (steps <= 0) {
      return;
    }
    switch (use.sort().unfolded()) {
      case Sort.Ref ref -> follow(step(use, ref.content(), "(!%s)"), scope, steps - 1, all);
      case Sort.Tuple(List<Sort> parts) -> {
        for (int at = 0; at < parts.size(); at++) {
          boolean byWord = parts.size() == 2 && dice.percent(50);
          String form = byWord ? (at == 0 ? "(fst %s)" : "(snd %s)") : "%s." + (at + 1);
          follow(step(use, parts.get(at), form), scope, steps - 1, all);
        }
      }
      case Sort.Labelled(List<Sort> parts) -> {
        for (int at = 0; at < parts.size(); at++) {
          follow(step(use, parts.get(at), "%s.p" + at), scope, steps - 1, all);
        }
      }
      case Sort.Arrow arrow -> call(use, arrow, scope, steps, all);
      case Sort.Instance object -> {
        object.fields.forEach(
            (name, sort) -> follow(step(use, sort, "%s." + name), scope, steps - 1, all));
        object.methods.forEach(
            (name, arrow) -> call(step(use, arrow, "%s." + name), arrow, scope, steps, all));
      }
      default -> {}
    }
  }

  private void call(Use function, Sort.Arrow arrow, Scope scope, int steps, List<Use> all) {
    if (scope.mayCall() && scope.depth() >= 0) {
      Supplier<String> text =
          () ->
              "("
                  + function.text().get()
                  + expressions.arguments(arrow.parameters(), scope.deeper())
                  + ")";
      follow(new Use(arrow.result(), true, text), scope, steps - 2, all);
    }
  }

  private static Use step(Use from, Sort sort, String form) {
    return new Use(sort, from.calls(), () -> form.replace("%s", from.text().get()));
  }
}
