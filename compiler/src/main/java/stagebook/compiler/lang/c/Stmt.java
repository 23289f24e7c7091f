package stagebook.compiler.lang.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.vm.base.Span;

/** A statement, or a declaration among statements. */
public sealed interface Stmt extends Node
    permits Declaration,
        Stmt.Evaluate,
        Stmt.Return,
        Stmt.Block,
        Stmt.If,
        Stmt.While,
        Stmt.For,
        Stmt.OnlyInUc {
  /** The statements that MicroC lacks. */
  sealed interface OnlyInUc extends Stmt {}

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

  /** A missing condition is true. */
  record For(
      Optional<Expr> first, Optional<Expr> condition, Optional<Expr> step, Stmt body, Span span)
      implements Stmt {
    public Expr test() {
      return condition.orElse(new Expr.Constant(1, span));
    }

    /** The first part as the statement that it stands for, if there is one. */
    public List<Stmt> setUp() {
      return asStatements(first);
    }

    /** What runs between two tests: the body, and then the step. */
    public List<Stmt> round() {
      return Stream.concat(Stream.of(body), asStatements(step).stream()).toList();
    }

    private static List<Stmt> asStatements(Optional<Expr> part) {
      return part.stream().<Stmt>map(expr -> new Evaluate(expr, expr.span())).toList();
    }
  }

  record DoWhile(Stmt body, Expr condition, Span span) implements OnlyInUc {}

  /**
   * Runs the first case that has the subject's value, and no other. A missing {@code default} is an
   * empty block.
   */
  record Switch(Expr subject, List<Case> cases, Block otherwise, Span span) implements OnlyInUc {
    /** {@code label} is where {@code case N:} stands. */
    public record Case(int value, Span label, Block body) {}

    /** The blocks of which one runs. */
    public List<Block> branches() {
      return Stream.concat(cases.stream().map(Case::body), Stream.of(otherwise)).toList();
    }
  }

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
      case DoWhile loop -> List.of(loop.body(), loop.condition());
      case Switch choice ->
          Stream.<Node>concat(Stream.of(choice.subject()), choice.branches().stream()).toList();
    };
  }
}
