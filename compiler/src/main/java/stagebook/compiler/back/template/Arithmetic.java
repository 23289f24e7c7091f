package stagebook.compiler.back.template;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import stagebook.vm.code.OperandKind;
import stagebook.vm.run.Machine;

/** Works out formulas as a machine would, so that folding constants is easy to get right. */
public enum Arithmetic {
  /** 32-bit words, which wrap. Division truncates. */
  WORDS,
  /** Natural numbers, where {@code a - b} is the distance between a and b. */
  NATURALS;

  /** Larger results are left to the run: an optimiser should be quick, and its listing short. */
  private static final int MAX_BITS = 4096;

  public static Arithmetic of(Machine machine) {
    return hasOperand(machine, OperandKind.NATURAL) ? NATURALS : WORDS;
  }

  static boolean hasOperand(Machine machine, OperandKind kind) {
    return machine.opcodes().stream()
        .flatMap(op -> op.parameters().stream())
        .anyMatch(parameter -> parameter.kind() == kind);
  }

  /** Whether a number can be an operand of the given kind. */
  public static boolean fits(BigInteger value, OperandKind kind) {
    return switch (kind) {
      case NATURAL -> value.signum() >= 0;
      case INDEX -> value.signum() >= 0 && value.bitLength() < Integer.SIZE;
      default -> value.bitLength() < Integer.SIZE;
    };
  }

  /**
   * The value of a formula, given that of each name and size in it. There is none after a division
   * by zero or a huge result.
   */
  public Optional<BigInteger> evaluate(Formula formula, Function<Formula, BigInteger> values) {
    return switch (formula) {
      case Formula.Literal literal -> Optional.of(literal.value());
      case Formula.Name name -> Optional.of(values.apply(name));
      case Formula.Size size -> Optional.of(values.apply(size));
      case Formula.Absolute absolute ->
          evaluate(absolute.operand(), values).map(value -> wrap(value.abs()));
      case Formula.Binary binary -> binary(binary, values);
    };
  }

  private Optional<BigInteger> binary(Formula.Binary binary, Function<Formula, BigInteger> values) {
    String operator = binary.operator();
    Optional<BigInteger> left = evaluate(binary.left(), values);
    if (left.isEmpty()) {
      return left;
    }
    boolean leftHolds = left.get().signum() != 0;
    if (operator.equals(leftHolds ? "||" : "&&")) {
      return Optional.of(truth(leftHolds));
    }
    boolean divides = operator.equals("/") || operator.equals("%");
    return evaluate(binary.right(), values)
        .filter(right -> !divides || right.signum() != 0)
        .map(right -> wrap(apply(operator, left.get(), right)))
        .filter(result -> result.bitLength() <= MAX_BITS);
  }

  private BigInteger apply(String operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case "+" -> a.add(b);
      case "-" -> this == NATURALS ? a.subtract(b).abs() : a.subtract(b);
      case "*" -> a.multiply(b);
      case "/" -> a.divide(b);
      case "%" -> a.remainder(b);
      case "<" -> truth(a.compareTo(b) < 0);
      case "<=" -> truth(a.compareTo(b) <= 0);
      case ">" -> truth(a.compareTo(b) > 0);
      case ">=" -> truth(a.compareTo(b) >= 0);
      case "==", "===" -> truth(a.equals(b));
      case "!=", "=!=" -> truth(!a.equals(b));
      case "&&", "||" -> truth(b.signum() != 0);
      default -> throw new IllegalArgumentException("no operator is written " + operator);
    };
  }

  /** The nearest value that the machine has. */
  public BigInteger wrap(BigInteger value) {
    return this == WORDS ? BigInteger.valueOf(value.intValue()) : value.abs();
  }

  private static BigInteger truth(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }
}
