package stagebook.vm.base;

import java.math.BigInteger;

/** Reads decimal numbers of any reasonable length. */
public final class Numerals {
  /** The most digits in a number. Reading one takes time in the square of its length. */
  public static final int MAX_DIGITS = 100_000;

  /** Numbers up to about a hundred digits are always written out. */
  private static final int MAX_BRIEF_BITS = 340;

  private static final double DIGITS_PER_BIT = Math.log10(2);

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

  /** A number for a trace. Writing out a huge one at every step would take seconds. */
  public static String brief(Number value) {
    if (!(value instanceof BigInteger big) || big.bitLength() <= MAX_BRIEF_BITS) {
      return value.toString();
    }
    BigInteger scale = BigInteger.TEN.pow(10);
    String tail = big.mod(scale).add(scale).toString().substring(1);
    return "…"
        + tail
        + " (about "
        + Words.count(Math.round(big.bitLength() * DIGITS_PER_BIT), "digit")
        + ")";
  }
}
