package stagebook.vm.code;

import java.math.BigInteger;
import java.util.Arrays;

/** An operand as written. The instruction's description says what it means. */
public sealed interface Operand {
  /** A constant, or a register or target given by its number. */
  record Num(BigInteger value) implements Operand {
    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A label, a symbolic register or a variable. */
  record Name(String name) implements Operand {
    @Override
    public String toString() {
      return name;
    }
  }

  static Operand of(long value) {
    return new Num(BigInteger.valueOf(value));
  }

  static Operand of(String name) {
    return new Name(name);
  }

  static Operand[] numbers(int... values) {
    Operand[] operands = new Operand[values.length];
    Arrays.setAll(operands, at -> of(values[at]));
    return operands;
  }
}
