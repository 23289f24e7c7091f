package stagebook.compiler.lang.c;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/**
 * A parsed file or cell.
 *
 * @param items its globals and functions in source order, and in a cell its bare statements too
 * @param result the expression that a cell ends with, if no semicolon follows it
 */
public record Unit(List<Node> items, Optional<Expr> result, boolean isCell, Span span) {
  public List<Declaration> globals() {
    return only(Declaration.class);
  }

  public List<FunctionDef> functions() {
    return only(FunctionDef.class);
  }

  public List<Stmt> statements() {
    return only(Stmt.class).stream().filter(stmt -> !(stmt instanceof Declaration)).toList();
  }

  private <N> List<N> only(Class<N> kind) {
    return items.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
