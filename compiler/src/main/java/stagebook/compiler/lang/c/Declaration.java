package stagebook.compiler.lang.c;

import stagebook.vm.base.Span;

/**
 * A global, a parameter or a local. A local is set to 0, with its elements, each time its
 * declaration is reached.
 *
 * @param nameSpan where the name stands
 */
public record Declaration(Type type, String name, Span nameSpan, Span span) implements Stmt {
  public boolean isBool() {
    return type.equals(Type.Base.BOOL);
  }

  /** As C writes it: {@code int *p}. */
  public String text() {
    return type.declare(name);
  }
}
