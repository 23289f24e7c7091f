package stagebook.compiler.regex.read.ml;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names in sight, the latest first. */
final class Scope {
  static final Scope EMPTY = new Scope("lexbuf", Value.Only.LEXBUF, null);

  private final String name;
  private final Value value;
  private final @Nullable Scope outer;

  private Scope(String name, Value value, @Nullable Scope outer) {
    this.name = name;
    this.value = value;
    this.outer = outer;
  }

  Scope with(String newName, Value newValue) {
    return new Scope(newName, newValue, this);
  }

  Optional<Value> find(String wanted, Fuel fuel) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      fuel.burn(1);
      if (scope.name.equals(wanted)) {
        return Optional.of(scope.value);
      }
    }
    return Optional.empty();
  }
}
