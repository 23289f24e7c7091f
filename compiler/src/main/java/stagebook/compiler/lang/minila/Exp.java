package stagebook.compiler.lang.minila;

import java.math.BigInteger;
import stagebook.vm.base.Span;

/** Minila's expressions. Every value is a natural number without bound. */
public sealed interface Exp {
  Span span();

  /** Whether it is an operation that a {@code for} stands for, with no text of its own. */
  default boolean isImplied() {
    return this instanceof Op op && op.sign().equals(op.span());
  }

  record Num(BigInteger value, Span span) implements Exp {}

  record Var(String name, Span span) implements Exp {}

  /** Both operands are always evaluated, left first. {@code sign} is where the operator stands. */
  record Op(Operator op, Exp left, Exp right, Span sign, Span span) implements Exp {
    /**
     * What its instruction points at: the whole expression, or the sign of one that may divide by
     * zero.
     */
    Span site() {
      return op == Operator.DIVIDE || op == Operator.MOD ? sign : span;
    }
  }
}
