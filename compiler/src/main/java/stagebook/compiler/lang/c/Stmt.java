package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/** A statement, or a declaration among statements. */
public sealed interface Stmt extends Node
    permits Declaration, Stmt.Evaluate, Stmt.Return, Stmt.Block, Stmt.If, Stmt.While, Stmt.For {
  /** {@code expr;}: the value is dropped. */
  record Evaluate(Expr expr, Span span) implements Stmt {}

  record Return(Optional<Expr> value, Span span) implements Stmt {}

  record Block(List<Stmt> body, Span span) implements Stmt {
    /** Where the closing brace stands. */
    public Span closing() {
      return span.source().span(Math.max(span.start(), span.end() - 1), span.end());
    }
  }

  /** A missing {@code else} is an empty block, as in both courses. */
  record If(Expr condition, Stmt then, Stmt otherwise, Span span) implements Stmt {}

  record While(Expr condition, Stmt body, Span span) implements Stmt {}

  /** Only in MicroC. A missing condition is true. */
  record For(
      Optional<Expr> first, Optional<Expr> condition, Optional<Expr> step, Stmt body, Span span)
      implements Stmt {}

  @Override
  default List<? extends Node> parts() {
    return switch (this) {
      case Declaration declaration -> List.<Node>of();
      case Evaluate evaluate -> List.of(evaluate.expr());
      case Return exit -> exit.value().stream().toList();
      case Block block -> block.body();
      case If choice -> List.of(choice.condition(), choice.then(), choice.otherwise());
      case While loop -> List.of(loop.condition(), loop.body());
      case For loop -> {
        List<Node> parts = new ArrayList<>();
        loop.first().ifPresent(parts::add);
        loop.condition().ifPresent(parts::add);
        loop.step().ifPresent(parts::add);
        parts.add(loop.body());
        yield parts;
      }
    };
  }
}
