package stagebook.compiler.lang.slang4.ast;

import java.util.List;
import stagebook.vm.base.Span;

/** A type as it is written. */
public sealed interface TypeExpr {
  Span span();

  /** {@code int}, {@code bool}, {@code unit}, or the name of a type or a class. */
  record Named(String name, Span span) implements TypeExpr {}

  record Ref(TypeExpr content, Span span) implements TypeExpr {}

  record Product(List<TypeExpr> parts, Span span) implements TypeExpr {}

  record Sum(TypeExpr left, TypeExpr right, Span span) implements TypeExpr {}

  record Labelled(List<Parameter> fields, Span span) implements TypeExpr {}

  /** A function's type, which has at least one parameter. */
  record Arrow(List<TypeExpr> parameters, TypeExpr result, Span span) implements TypeExpr {}
}
