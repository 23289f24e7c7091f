package stagebook.compiler.lang.slang;

import java.util.List;
import stagebook.vm.base.Span;

/** Slang's abstract syntax. Everything is an expression; those with no value have type unit. */
public sealed interface Expr {
  Span span();

  record Skip(Span span) implements Expr {}

  record Int(int value, Span span) implements Expr {}

  record Bool(boolean value, Span span) implements Expr {}

  /** The value of a variable. */
  record Deref(String name, Span span) implements Expr {}

  record UnaryOp(Prefix op, Expr operand, Span span) implements Expr {}

  record Op(Infix op, Expr left, Expr right, Span span) implements Expr {}

  record Assign(String name, Expr value, Span span) implements Expr {}

  record Seq(Expr first, Expr second, Span span) implements Expr {}

  record If(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {}

  record While(Expr condition, Expr body, Span span) implements Expr {}

  record Print(Expr value, Span span) implements Expr {}

  /** The operators that stand before their operand. */
  enum Prefix {
    NEGATE("-"),
    NOT("~");

    public final String symbol;

    Prefix(String symbol) {
      this.symbol = symbol;
    }
  }

  /** The operators that stand between their operands. */
  enum Infix {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    AT_LEAST(">=");

    public final String symbol;

    Infix(String symbol) {
      this.symbol = symbol;
    }
  }

  /** The parts, in the order in which they are written. */
  default List<Expr> parts() {
    return switch (this) {
      case Skip skip -> List.of();
      case Int number -> List.of();
      case Bool truth -> List.of();
      case Deref variable -> List.of();
      case UnaryOp unary -> List.of(unary.operand());
      case Op binary -> List.of(binary.left(), binary.right());
      case Assign assign -> List.of(assign.value());
      case Seq seq -> List.of(seq.first(), seq.second());
      case If choice -> List.of(choice.condition(), choice.then(), choice.otherwise());
      case While loop -> List.of(loop.condition(), loop.body());
      case Print print -> List.of(print.value());
    };
  }

  /** What the slides call this kind of node. */
  default String kind() {
    return switch (this) {
      case Int number -> "Integer";
      case Bool truth -> "Boolean";
      default -> getClass().getSimpleName();
    };
  }
}
