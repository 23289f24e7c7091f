package stagebook.vm.heap;

import java.util.Arrays;
import stagebook.vm.base.Job;

/**
 * An array of words that takes Java's memory only where it has been written. Like virtual memory,
 * it is made of pages, and those that nobody has written are all the same page of zeros.
 */
final class Memory {
  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final long[] ZEROS = new long[PAGE];

  private final int size;
  private final long[][] pages;

  Memory(int size) {
    this.size = size;
    this.pages = new long[Math.ceilDiv(size, PAGE)][];
    Arrays.fill(pages, ZEROS);
  }

  int size() {
    return size;
  }

  long get(int address) {
    return pages[address >> PAGE_BITS][address & (PAGE - 1)];
  }

  @SuppressWarnings("ReferenceEquality") // The shared page itself, not one that is like it.
  void set(int address, long word) {
    if (pages[address >> PAGE_BITS] == ZEROS) {
      Job.checkpoint();
      pages[address >> PAGE_BITS] = new long[PAGE];
    }
    pages[address >> PAGE_BITS][address & (PAGE - 1)] = word;
  }

  /** Gives back the whole pages from {@code low} up to {@code end}, which nobody needs any more. */
  void release(int low, int end) {
    for (int page = Math.ceilDiv(low, PAGE); page < end / PAGE; page++) {
      pages[page] = ZEROS;
    }
  }
}
