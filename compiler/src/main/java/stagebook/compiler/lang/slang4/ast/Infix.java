package stagebook.compiler.lang.slang4.ast;

/** The operators that stand between their operands. */
public enum Infix {
  OR("||"),
  AND("&&"),
  EQUAL("="),
  UNEQUAL("<>"),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("/"),
  MOD("mod");

  public final String symbol;

  Infix(String symbol) {
    this.symbol = symbol;
  }

  /** How tightly it binds, from 1. All group to the left. */
  public int precedence() {
    return switch (this) {
      case OR -> 1;
      case AND -> 2;
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> 3;
      case PLUS, MINUS -> 4;
      case TIMES, DIVIDE, MOD -> 5;
    };
  }

  /** Whether its value is an int, and not a bool. */
  public boolean isArithmetic() {
    return precedence() >= PLUS.precedence();
  }

  /** Whether it skips a right side that cannot matter. */
  public boolean mayStopShort() {
    return this == AND || this == OR;
  }
}
