package stagebook.compiler.lang.slang4;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.lang.slang4.advice.NameErrors;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.vm.base.Span;

/** The variables and functions in scope. A later declaration hides an earlier one. */
final class Scopes {
  /** No program can declare this name, since it is a keyword. */
  static final String SELF = "self";

  private record Hidden(String name, @Nullable Symbol symbol) {}

  private final Map<String, Symbol> visible;
  private final TypeNames types;
  private final boolean inCell;
  private final Deque<Hidden> hidden = new ArrayDeque<>();
  private final Map<String, Symbol> ended = new HashMap<>();

  Scopes(Visible earlier, TypeNames types) {
    this.types = types;
    visible = new HashMap<>(earlier.variables());
    inCell = earlier.inCell();
  }

  Symbol declare(Symbol symbol) {
    hidden.push(new Hidden(symbol.name(), visible.put(symbol.name(), symbol)));
    return symbol;
  }

  /** Does some checking, and then forgets what that declared. */
  <T> T inner(Supplier<T> checking) {
    int before = hidden.size();
    T result = checking.get();
    while (hidden.size() > before) {
      Hidden last = hidden.pop();
      ended.put(
          last.name(),
          last.symbol() == null
              ? visible.remove(last.name())
              : visible.put(last.name(), last.symbol()));
    }
    return result;
  }

  Optional<Symbol> self() {
    return Optional.ofNullable(visible.get(SELF));
  }

  Symbol lookUp(String name, Span span) {
    Symbol symbol = visible.get(name);
    if (symbol == null) {
      throw NameErrors.unknownVariable(
          name, span, visible, Optional.ofNullable(ended.get(name)), types.isClass(name), inCell);
    }
    return symbol;
  }
}
