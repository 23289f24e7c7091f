package stagebook.vm.heap;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import stagebook.vm.code.Tagged;

/**
 * McCarthy's mark and sweep. It marks what the roots reach, and then goes through the whole heap
 * and frees the rest. Nothing moves, so the free words end up in gaps between the survivors.
 */
final class MarkSweep implements Collector {
  private final ObjectMemory memory;
  private final GapSpace heap;

  /**
   * The fields still to follow. Recursion would keep them on Java's stack, which a list outgrows.
   */
  private final Deque<Integer> toFollow = new ArrayDeque<>();

  MarkSweep(ObjectMemory memory, int words) {
    this.memory = memory;
    this.heap = new GapSpace(words);
  }

  @Override
  public int allocate(int size) {
    return heap.allocate(size);
  }

  @Override
  public Extent collect(Roots roots) {
    roots.forEach(this::markFrom);
    sweep();
    heap.rewind();
    return Extent.FULL;
  }

  /** Depth first: an object, and then each of its fields in turn. */
  private void markFrom(long root) {
    mark(root);
    while (!toFollow.isEmpty()) {
      mark(memory.read(toFollow.pop()));
    }
  }

  private void mark(long word) {
    int object = Tagged.number(word);
    if (Tagged.isPointer(word) && !memory.isMarked(object)) {
      memory.mark(object);
      for (int field = memory.size(object) - 1; field >= 1; field--) {
        toFollow.push(object + field);
      }
    }
  }

  private void sweep() {
    int object = heap.nextTaken(0);
    while (object < heap.end()) {
      int next = object + memory.size(object);
      if (memory.isMarked(object)) {
        memory.unmark(object);
      } else {
        heap.free(object, memory);
      }
      object = heap.nextTaken(next);
    }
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
