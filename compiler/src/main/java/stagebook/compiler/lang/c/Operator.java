package stagebook.compiler.lang.c;

import java.util.Arrays;

/** The operators that evaluate both of their operands. */
public enum Operator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  /** Typed MicroC's, whose operands are 0 or 1. Those of micro-C are {@link Expr.And}s. */
  AND("&&"),
  OR("||");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  public static Operator spelt(String symbol) {
    return Arrays.stream(values()).filter(op -> op.symbol.equals(symbol)).findFirst().orElseThrow();
  }

  public String symbol() {
    return symbol;
  }

  /** Whether a right operand of 0 is a fault. */
  public boolean divides() {
    return this == DIVIDE || this == REMAINDER;
  }

  public int apply(int left, int right) {
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      case REMAINDER -> left % right;
      case EQUAL -> left == right ? 1 : 0;
      case NOT_EQUAL -> left != right ? 1 : 0;
      case LESS -> left < right ? 1 : 0;
      case AT_MOST -> left <= right ? 1 : 0;
      case GREATER -> left > right ? 1 : 0;
      case AT_LEAST -> left >= right ? 1 : 0;
      case AND -> left & right;
      case OR -> left | right;
    };
  }
}
