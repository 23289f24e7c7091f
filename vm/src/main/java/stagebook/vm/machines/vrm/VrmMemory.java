package stagebook.vm.machines.vrm;

import java.util.Arrays;
import stagebook.vm.run.Faults;
import stagebook.vm.run.WordStore;

/** VRM.1's addressable words. All start at 0, and only those in use take room. */
final class VrmMemory {
  static final int MOST_WORDS = 1 << 26;

  private int[] words = new int[0];
  private int limit = WordStore.SIZE;

  int limit() {
    return limit;
  }

  void limitTo(int size) {
    limit = Math.min(size, MOST_WORDS);
    words = Arrays.copyOf(words, Math.min(words.length, limit));
  }

  int load(int address) {
    if (address >= 0 && address < words.length) {
      return words[address];
    }
    check(address);
    return 0;
  }

  void store(int address, int value) {
    if (address < 0 || address >= words.length) {
      check(address);
      words = Arrays.copyOf(words, Math.min(limit, 2 * address + 64));
    }
    words[address] = value;
  }

  void clear(int from, int count) {
    Arrays.fill(words, Math.min(from, words.length), Math.min(from + count, words.length), 0);
  }

  private void check(int address) {
    if (address < 0 || address >= limit) {
      throw Faults.wildAddress(address, limit);
    }
  }
}
