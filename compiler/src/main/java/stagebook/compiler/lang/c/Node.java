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

  /** Visits this node and then everything inside it. */
  default void walk(Consumer<Node> visitor) {
    Job.checkpoint();
    visitor.accept(this);
    for (Node part : parts()) {
      part.walk(visitor);
    }
  }
}
