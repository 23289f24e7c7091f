package stagebook.compiler.regex.read.ml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the code at the top of a file defines. */
final class Header {
  private final Map<String, Integer> counters = new LinkedHashMap<>();
  private Scope scope = Scope.EMPTY;

  Header(List<Ml> statements, Evaluator.Setting setting) {
    for (Ml statement : statements) {
      setting.fuel().startAction();
      Evaluator evaluator = new Evaluator(setting, new Lexeme(Optional.empty()), Map.of(), true);
      try {
        if (statement instanceof Ml.Let let) {
          define(let, evaluator);
        } else {
          evaluator.evaluate(statement, scope);
        }
      } catch (Fuel.Spent spent) {
        // Its tables may be half filled, so nothing that was defined can be relied on.
        scope = Scope.EMPTY;
      }
    }
  }

  private void define(Ml.Let let, Evaluator evaluator) {
    Value value = evaluator.evaluate(let.value(), scope);
    boolean isRef = value instanceof Value.Unknown call && call.function().equals("ref");
    if (let.pattern() instanceof Ml.Name(String name) && (isRef || let.mutable())) {
      List<Value> first = value instanceof Value.Unknown call ? call.arguments() : List.of(value);
      if (first.size() == 1 && first.getFirst() instanceof Value.Int(int number)) {
        counters.put(name, number);
      }
      value = new Value.Variable(name, isRef);
    }
    // failwithf with only its format is a function that raises nothing yet.
    boolean raises = value.equals(Value.Only.RAISED);
    scope =
        evaluator.bind(
            let.pattern(), raises ? new Value.Unknown("failwith", List.of()) : value, scope);
  }

  Scope scope() {
    return scope;
  }

  /** The variables that hold numbers, with their first values. */
  Map<String, Integer> counters() {
    return counters;
  }
}
