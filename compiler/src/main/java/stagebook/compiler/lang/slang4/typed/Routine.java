package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import stagebook.vm.base.Span;

/**
 * A named function, a {@code fun} or a method.
 *
 * @param name whose type is that of the function as the source sees it
 * @param parameters at least one. A method's {@code self} is the first; after lifting, so is any
 *     closure or static link
 */
public record Routine(Symbol name, List<Symbol> parameters, Term body, Span span) {
  public Type result() {
    return ((Type.Arrow) name.type()).result();
  }
}
