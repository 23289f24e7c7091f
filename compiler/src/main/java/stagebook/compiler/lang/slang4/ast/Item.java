package stagebook.compiler.lang.slang4.ast;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/** One of the things that a program lists between its semicolons. */
public sealed interface Item {
  Span span();

  record Evaluate(Expr expr) implements Item {
    @Override
    public Span span() {
      return expr.span();
    }
  }

  record Let(boolean exported, Binding binding, Span span) implements Item {}

  record TypeDef(Identifier name, TypeExpr type, Span span) implements Item {}

  /** A function of another module if it has parameters, else a variable. */
  record Import(Identifier name, Optional<Parameters> parameters, TypeExpr type, Span span)
      implements Item {}

  record ClassDef(
      Identifier name,
      Parameters fields,
      Optional<Identifier> parent,
      List<FunctionDef> methods,
      Span span)
      implements Item {}
}
