package stagebook.vm.heap;

import java.util.BitSet;

/**
 * A space whose objects never move and are freed one by one, which leaves gaps between them. A bit
 * for each word says whether it is taken, so neighbouring gaps join by themselves.
 */
final class GapSpace implements Space {
  private final int end;
  private final BitSet taken = new BitSet();
  private int used;

  // What is left of the current gap.
  private int low;
  private int high;

  GapSpace(int size) {
    this.end = size;
  }

  /** Next fit: a gap that is too small is passed, and not tried again until {@link #rewind}. */
  @Override
  public int allocate(int size) {
    while (size > high - low) {
      if (high == end) {
        return FULL;
      }
      low = nextFree(high);
      high = nextTaken(low);
    }
    taken.set(low, low + size);
    used += size;
    low += size;
    return low - size;
  }

  void free(int object, ObjectMemory memory) {
    int size = memory.size(object);
    memory.free(object);
    taken.clear(object, object + size);
    used -= size;
  }

  /** Makes the lowest gap the next to be tried. */
  void rewind() {
    low = 0;
    high = 0;
  }

  @Override
  public int start() {
    return 0;
  }

  @Override
  public int end() {
    return end;
  }

  @Override
  public boolean holds(int address) {
    return address >= 0 && taken.get(address);
  }

  @Override
  public int used() {
    return used;
  }

  @Override
  public int nextTaken(int address) {
    int next = taken.nextSetBit(address);
    return next < 0 ? end : next;
  }

  @Override
  public int nextFree(int address) {
    return taken.nextClearBit(address);
  }
}
