package stagebook.vm.machines.mvm;

import java.math.BigInteger;
import java.util.Collection;
import java.util.TreeSet;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Run;

/**
 * Arithmetic on natural numbers without bound, for the machine and the interpreter alike. A value
 * is a {@link Long} if it fits one, and a {@link BigInteger} only if it does not.
 */
public final class Naturals {
  /** The most bits in a result. One operation on such numbers keeps the stop button waiting. */
  public static final int MAX_BITS = 1 << 20;

  private Naturals() {}

  public static Number of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Number) value.longValue() : value;
  }

  public static BigInteger big(Number value) {
    return value instanceof BigInteger big ? big : BigInteger.valueOf(value.longValue());
  }

  public static boolean isTrue(Number value) {
    return !(value instanceof Long small && small == 0);
  }

  /** The result of an operator. Work on large numbers is charged to {@code run}. */
  public static Number apply(MvmOp op, Number left, Number right, Run run) {
    if (left instanceof Long a && right instanceof Long b) {
      long result = small(op, a, b);
      if (result >= 0) {
        return result;
      }
    }
    BigInteger a = big(left);
    BigInteger b = big(right);
    long wordsOfA = 1L + a.bitLength() / Long.SIZE;
    long wordsOfB = 1L + b.bitLength() / Long.SIZE;
    boolean quadratic = op == MvmOp.MULTIPLY || op == MvmOp.DIVIDE || op == MvmOp.MOD;
    run.spend(quadratic ? wordsOfA * wordsOfB : wordsOfA + wordsOfB);
    BigInteger result = large(op, a, b);
    if (result.bitLength() > MAX_BITS) {
      throw Rejected.limit(
              Span.NONE,
              "stopped at the limit of " + Words.count(MAX_BITS, "bit") + " in one number",
              "look for a number that grows without end; this limit, about 315,000 digits, is fixed")
          .withCause(Diagnostic.Cause.BUDGET_SPENT);
    }
    return of(result);
  }

  /** An operator on two longs from 0 up. The result is negative if no such long is the answer. */
  static long small(MvmOp op, long a, long b) {
    return switch (op) {
      case MULTIPLY -> Math.multiplyHigh(a, b) == 0 ? a * b : -1;
      case DIVIDE -> b == 0 ? -1 : a / b;
      case MOD -> b == 0 ? -1 : a % b;
      case ADD -> a + b;
      case MINUS -> Math.abs(a - b);
      case LESS_THAN -> a < b ? 1 : 0;
      case GREATER_THAN -> a > b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case NOT_EQUAL -> a != b ? 1 : 0;
      case AND -> a != 0 && b != 0 ? 1 : 0;
      case OR -> a != 0 || b != 0 ? 1 : 0;
      case PUSH, LOAD, STORE, JUMP, BJUMP, JUMP_ON_COND, QUIT -> -1;
    };
  }

  private static BigInteger large(MvmOp op, BigInteger a, BigInteger b) {
    return switch (op) {
      case MULTIPLY -> a.multiply(b);
      case DIVIDE -> a.divide(divisor(b));
      case MOD -> a.remainder(divisor(b));
      case ADD -> a.add(b);
      case MINUS -> a.subtract(b).abs();
      case LESS_THAN -> truth(a.compareTo(b) < 0);
      case GREATER_THAN -> truth(a.compareTo(b) > 0);
      case EQUAL -> truth(a.equals(b));
      case NOT_EQUAL -> truth(!a.equals(b));
      case AND -> truth(a.signum() != 0 && b.signum() != 0);
      case OR -> truth(a.signum() != 0 || b.signum() != 0);
      case PUSH, LOAD, STORE, JUMP, BJUMP, JUMP_ON_COND, QUIT ->
          throw new IllegalArgumentException(op + " is not an operator");
    };
  }

  private static BigInteger divisor(BigInteger value) {
    if (value.signum() == 0) {
      throw Rejected.fault(
          Span.NONE,
          "division by zero",
          "test the divisor first with 'if'; && and || always evaluate both sides");
    }
    return value;
  }

  private static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }

  /** The fault of reading a variable that is not among those that are {@code bound}. */
  public static Rejected unbound(Span span, String name, Collection<String> bound) {
    return Rejected.fault(
        span,
        "the variable " + Words.quote(name) + " has no value yet",
        NearMiss.hint(
            name,
            new TreeSet<>(bound),
            name.matches("true|false")
                ? "write 1 for true and 0 for false"
                : "the environment starts empty, so assign to it before reading it"));
  }
}
