package stagebook.compiler.lang.slang;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import stagebook.vm.code.Emitter;

/**
 * A program that has passed the front end: all that a back end needs.
 *
 * @param variables in the order of their registers and slots
 * @param carried the values that some of them start with, from earlier cells; the rest start at 0
 */
public record CheckedSlang(
    Expr tree, Function<Expr, Type> types, List<String> variables, Map<String, Integer> carried) {
  Type typeOf(Expr expr) {
    return types.apply(expr);
  }

  public int startOf(String variable) {
    return carried.getOrDefault(variable, 0);
  }

  /** Emits the instruction that gives each variable its first value, marked if that is carried. */
  void initialise(Emitter out, Consumer<String> emission) {
    for (String variable : variables) {
      if (carried.containsKey(variable)) {
        out.carried(() -> emission.accept(variable));
      } else {
        emission.accept(variable);
      }
    }
  }
}
