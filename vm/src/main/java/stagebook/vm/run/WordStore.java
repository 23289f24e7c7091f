package stagebook.vm.run;

import java.util.Arrays;

/**
 * The store of micro-C: 2^22 words, all 0 at first. An engine keeps only the part that it has
 * touched, as a plain array, and passes that through these methods before it uses an address.
 */
public final class WordStore {
  public static final int SIZE = 1 << 22;

  private WordStore() {}

  public static int[] empty() {
    return new int[256];
  }

  /** The store, with room for an address that a program wants to read or write. */
  public static int[] reaching(int[] words, int address) {
    if (address >= 0 && address < words.length) {
      return words;
    }
    if (address < 0 || address >= SIZE) {
      throw Faults.wildAddress(address, SIZE);
    }
    return grown(words, address, SIZE);
  }

  /** A store of at most {@code limit} words, with room for a stack whose top is at {@code top}. */
  public static int[] stacking(int[] words, long top, int limit) {
    return top < words.length ? words : grown(words, top, limit);
  }

  private static int[] grown(int[] words, long address, int limit) {
    if (address >= limit) {
      throw Faults.stackFull(limit);
    }
    return Arrays.copyOf(words, (int) Math.min(limit, Long.highestOneBit(address) * 2));
  }
}
