package stagebook.compiler.middle.ir;

import java.util.OptionalInt;

/** The IR's operators, on 32-bit words. A comparison gives 1 or 0. */
public enum BinaryOp {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  EQUAL("=="),
  UNEQUAL("!="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  /** Minila's sum, which faults where {@link #ADD} would wrap. */
  CHECKED_ADD("+!"),
  CHECKED_MULTIPLY("*!"),
  /** Minila's difference, which is never negative. */
  DISTANCE("|-|");

  private final String symbol;

  BinaryOp(String symbol) {
    this.symbol = symbol;
  }

  /** The value, or empty if computing it faults. */
  public OptionalInt apply(int a, int b) {
    return switch (this) {
      case ADD -> OptionalInt.of(a + b);
      case SUBTRACT -> OptionalInt.of(a - b);
      case MULTIPLY -> OptionalInt.of(a * b);
      case DIVIDE -> b == 0 ? OptionalInt.empty() : OptionalInt.of(a / b);
      case REMAINDER -> b == 0 ? OptionalInt.empty() : OptionalInt.of(a % b);
      case EQUAL -> truth(a == b);
      case UNEQUAL -> truth(a != b);
      case LESS -> truth(a < b);
      case AT_MOST -> truth(a <= b);
      case GREATER -> truth(a > b);
      case AT_LEAST -> truth(a >= b);
      case CHECKED_ADD -> fitting((long) a + b);
      case CHECKED_MULTIPLY -> fitting((long) a * b);
      case DISTANCE -> OptionalInt.of(Math.abs(a - b));
    };
  }

  /** Whether it can fault with this right operand. */
  public boolean mayFault(Atom right) {
    return switch (this) {
      case DIVIDE, REMAINDER -> right instanceof Var || right.equals(Const.ZERO);
      case CHECKED_ADD, CHECKED_MULTIPLY -> true;
      default -> false;
    };
  }

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(AT_LEAST) <= 0;
  }

  public boolean commutes() {
    return switch (this) {
      case ADD, MULTIPLY, EQUAL, UNEQUAL, CHECKED_ADD, CHECKED_MULTIPLY, DISTANCE -> true;
      default -> false;
    };
  }

  /** The comparison that holds exactly when this one does not. */
  public BinaryOp negated() {
    return switch (this) {
      case EQUAL -> UNEQUAL;
      case UNEQUAL -> EQUAL;
      case LESS -> AT_LEAST;
      case AT_LEAST -> LESS;
      case AT_MOST -> GREATER;
      case GREATER -> AT_MOST;
      default -> throw new IllegalStateException(this + " is not a comparison");
    };
  }

  private static OptionalInt truth(boolean holds) {
    return OptionalInt.of(holds ? 1 : 0);
  }

  private static OptionalInt fitting(long value) {
    return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
  }

  @Override
  public String toString() {
    return symbol;
  }
}
