package stagebook.vm.heap;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import stagebook.vm.code.Tagged;

/**
 * Deferred reference counting, after Deutsch and Bobrow. A count is the number of heap words that
 * point at an object. The roots change too often to be counted, so an object whose count is 0 waits
 * in a table until a collection has looked at them. A dead cycle keeps its own counts up, and
 * stays.
 */
final class RefCount implements Collector {
  private final ObjectMemory memory;
  private final GapSpace heap;

  /**
   * The objects whose count has been 0 since the last collection. One whose count rises stays,
   * since clearing a set's highest bit takes a search for the next.
   */
  private BitSet zeros = new BitSet();

  RefCount(ObjectMemory memory, int words) {
    this.memory = memory;
    this.heap = new GapSpace(words);
  }

  @Override
  public int allocate(int size) {
    int object = heap.allocate(size);
    if (object != Space.FULL) {
      zeros.set(object);
    }
    return object;
  }

  @Override
  public void stored(int object, long old, long word) {
    if (Tagged.isPointer(word)) {
      count(Tagged.number(word), +1);
    }
    if (Tagged.isPointer(old) && count(Tagged.number(old), -1) == 0) {
      zeros.set(Tagged.number(old));
    }
  }

  @Override
  public Extent collect(Roots roots) {
    BitSet held = new BitSet();
    roots.forEach(root -> held.set(Tagged.number(root)));
    BitSet table = zeros;
    zeros = new BitSet();
    for (int object = table.nextSetBit(0); object >= 0; object = table.nextSetBit(object + 1)) {
      if (heap.holds(object) && memory.count(object) == 0) {
        freeFrom(object, held);
      }
    }
    heap.rewind();
    return Extent.FULL;
  }

  /** Frees an object, and then all that only it kept. What a root holds waits in the table. */
  private void freeFrom(int first, BitSet held) {
    Deque<Integer> dead = new ArrayDeque<>(List.of(first));
    while (!dead.isEmpty()) {
      int object = dead.pop();
      if (held.get(object)) {
        zeros.set(object);
        continue;
      }
      int end = object + memory.size(object);
      heap.free(object, memory); // Its words stay as they are until they are allocated again.
      for (int field = object + 1; field < end; field++) {
        long word = memory.read(field);
        int child = Tagged.number(word);
        if (Tagged.isPointer(word) && count(child, -1) == 0) {
          dead.push(child);
        }
      }
    }
  }

  private int count(int object, int change) {
    int count = memory.count(object) + change;
    memory.setCount(object, count);
    return count;
  }

  @Override
  public boolean holds(int address) {
    return heap.holds(address);
  }

  @Override
  public List<Region> regions() {
    return List.of(heap.called("heap"));
  }
}
