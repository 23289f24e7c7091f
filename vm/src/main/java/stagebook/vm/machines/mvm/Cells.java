package stagebook.vm.machines.mvm;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A row of natural numbers. Each that fits a long is in {@link #small}, where the machine's loop
 * reads it directly; a negative entry there means that the cell needs a closer look.
 */
final class Cells {
  private static final long EMPTY = -1;
  private static final long LARGE = -2;

  long[] small = {};
  private BigInteger[] large = {};

  Cells(int size) {
    resize(size);
  }

  void resize(int size) {
    int old = small.length;
    small = Arrays.copyOf(small, size);
    large = Arrays.copyOf(large, size);
    Arrays.fill(small, old, size, EMPTY);
  }

  boolean has(int index) {
    return small[index] != EMPTY;
  }

  Number get(int index) {
    return small[index] == LARGE ? large[index] : (Number) small[index];
  }

  void set(int index, Number value) {
    if (value instanceof BigInteger big) {
      small[index] = LARGE;
      large[index] = big;
    } else {
      small[index] = value.longValue();
    }
  }
}
