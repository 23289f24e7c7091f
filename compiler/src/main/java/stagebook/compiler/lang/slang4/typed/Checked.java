package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.lang.slang4.ast.Expr;

/**
 * A file or a cell that has passed the type checker.
 *
 * @param shared the symbols of its {@code import} and {@code export let} items, in order
 * @param types the type of each expression of the abstract tree that has one: {@code super} has
 *     none, nor has the tuple that stands for several arguments
 */
public record Checked(
    List<TypedItem> items, List<Symbol> shared, Function<Expr, Optional<Type>> types) {
  public List<Symbol> exports() {
    return shared.stream().filter(symbol -> !symbol.isImported()).toList();
  }

  public List<Symbol> imports() {
    return shared.stream().filter(Symbol::isImported).toList();
  }

  /** The type of its value, which is that of its last item. */
  public Type type() {
    return !items.isEmpty() && items.getLast() instanceof TypedItem.Evaluate(Term last)
        ? last.type()
        : Type.Basic.UNIT;
  }
}
