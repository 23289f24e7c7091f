package stagebook.compiler.regex.read.ml;

import java.util.List;
import java.util.Optional;

/** Matches a value against a pattern, and binds the pattern's names. */
final class Binding {
  /** Whether a pattern matches, from worst to best. */
  enum Fit {
    NO,
    MAYBE,
    YES;

    static Fit of(Optional<Boolean> known) {
      return known.map(holds -> holds ? YES : NO).orElse(MAYBE);
    }

    Fit and(Fit other) {
      return compareTo(other) < 0 ? this : other;
    }

    Fit or(Fit other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  private final Lexeme lexeme;
  private final Fuel fuel;
  private Scope scope;

  Binding(Scope scope, Lexeme lexeme, Fuel fuel) {
    this.scope = scope;
    this.lexeme = lexeme;
    this.fuel = fuel;
  }

  Scope scope() {
    return scope;
  }

  Fit match(Ml pattern, Value value) {
    fuel.enter();
    Fit fit =
        switch (pattern) {
          case Ml.Name(String name) when !Library.isCapitalised(name) -> {
            scope = scope.with(name, value);
            yield Fit.YES;
          }
          case Ml.Name(String name) -> made(name, List.of(), value);
          case Ml.Apply(Ml.Name(String name), List<Ml> parts) -> made(name, parts, value);
          case Ml.Tuple(List<Ml> parts) -> made(Value.Made.TUPLE, parts, value);
          case Ml.Literal(Value constant) -> Fit.of(lexeme.equal(value, constant));
          case Ml.Infix typed when typed.sign().equals(":") -> match(typed.left(), value);
          case Ml.Infix named when named.sign().equals("as") ->
              match(named.left(), value).and(match(named.right(), value));
          case Ml.Block unit when unit.statements().isEmpty() -> Fit.YES;
          default -> Fit.MAYBE;
        };
    fuel.leave();
    return fit;
  }

  private Fit made(String constructor, List<Ml> patterns, Value value) {
    List<Value> parts = List.of();
    Fit fit = constructor.equals(Value.Made.TUPLE) ? Fit.YES : Fit.MAYBE;
    if (value instanceof Value.Made made) {
      fit = made.constructor().equals(Library.lastPart(constructor)) ? Fit.YES : Fit.NO;
      parts = made.parts();
    }
    for (int at = 0; at < patterns.size(); at++) {
      fit = fit.and(match(patterns.get(at), at < parts.size() ? parts.get(at) : Value.UNKNOWN));
    }
    return fit;
  }
}
