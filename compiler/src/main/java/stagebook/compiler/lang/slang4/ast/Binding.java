package stagebook.compiler.lang.slang4.ast;

import java.util.List;
import java.util.Optional;

/** What follows {@code let}. */
public sealed interface Binding {
  record OfValue(Identifier name, Optional<TypeExpr> type, Expr value) implements Binding {}

  /** Functions joined by {@code and}, which see themselves and each other. */
  record OfFunctions(List<FunctionDef> functions) implements Binding {}
}
