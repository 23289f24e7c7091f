package stagebook.vm.base;

import java.math.BigInteger;

/** Reads decimal numbers of any reasonable length. */
public final class Numerals {
  /** The most digits in a number. Reading one takes time in the square of its length. */
  public static final int MAX_DIGITS = 100_000;

  private Numerals() {}

  /** The value of {@code digits}, which may have a sign, and which stand at {@code span}. */
  public static BigInteger parse(String digits, Span span) {
    if (digits.length() > MAX_DIGITS) {
      throw Rejected.limit(
          span,
          "this number has more than " + Words.count(MAX_DIGITS, "digit"),
          "this limit is fixed; use a smaller number");
    }
    return digits.length() < 18
        ? BigInteger.valueOf(Long.parseLong(digits))
        : new BigInteger(digits);
  }
}
