package stagebook.compiler.lang.c;

import java.util.List;
import java.util.function.Consumer;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * The abstract syntax of both C-like languages. MicroC is nearly a subset of micro-C, so they share
 * one tree, one name check and one interpreter; each has its own parser and code generators.
 */
public sealed interface Node permits Expr, Stmt, FunctionDef {
  Span span();

  /** The parts, in the order in which they are written. */
  List<? extends Node> parts();

  /** Whether the value of one of its parts matters, given whether its own does. */
  default boolean usesValueOf(Node part, boolean isUsed) {
    return switch (this) {
      case Stmt.Evaluate statement -> false;
      case Stmt.For loop ->
          loop.condition().filter(test -> test.span().equals(part.span())).isPresent();
      case Expr.And and -> isUsed || and.left().span().equals(part.span());
      case Expr.Or or -> isUsed || or.left().span().equals(part.span());
      case Expr.Conditional choice -> isUsed || choice.condition().span().equals(part.span());
      default -> true;
    };
  }

  /** Visits this node and then everything inside it. */
  default void walk(Consumer<Node> visitor) {
    Job.checkpoint();
    visitor.accept(this);
    for (Node part : parts()) {
      part.walk(visitor);
    }
  }
}
