package stagebook.vm.heap;

import java.util.List;
import stagebook.vm.code.Tagged;

/**
 * Cheney's copying collector. Objects are allocated upwards in one half of the heap. A collection
 * copies those that are still reachable to the other half, and never looks at the rest.
 *
 * <pre>
 *   | copied and scanned | copied, but pointing at old objects | free |
 *   start                scan                                  free
 * </pre>
 */
final class Copying implements Collector {
  private final ObjectMemory memory;
  private BumpSpace from;
  private BumpSpace to;

  Copying(ObjectMemory memory, int words) {
    this.memory = memory;
    this.from = new BumpSpace(0, words / 2);
    this.to = new BumpSpace(words / 2, words / 2);
  }

  @Override
  public int allocate(int size) {
    return from.allocate(size);
  }

  @Override
  public Extent collect(Roots roots) {
    evacuate(memory, roots, to);
    from.empty(memory);
    BumpSpace filled = to;
    to = from;
    from = filled;
    return Extent.FULL;
  }

  /**
   * Copies what the roots reach onto the end of a space, unless it lies there already. The copies
   * between scan and free are the queue of a breadth-first walk, so no other is needed.
   */
  static void evacuate(ObjectMemory memory, Roots roots, BumpSpace to) {
    int scan = to.free();
    roots.update(root -> forward(memory, root, to));
    for (; scan < to.free(); scan++) {
      memory.write(scan, forward(memory, memory.read(scan), to));
    }
  }

  /** A pointer to the copy of a pointer's object. Any other word, even a header, stays as it is. */
  private static long forward(ObjectMemory memory, long word, BumpSpace to) {
    int object = Tagged.number(word);
    if (!Tagged.isPointer(word) || to.holds(object)) {
      return word;
    }
    if (!memory.isForwarded(object)) {
      int copy = to.allocate(memory.size(object));
      if (copy == Space.FULL) {
        throw new Overflow();
      }
      memory.move(object, copy);
    }
    return memory.forwardingAddress(object);
  }

  @Override
  public boolean holds(int address) {
    return from.holds(address);
  }

  @Override
  public List<Region> regions() {
    return List.of(from.called("from-space"), to.called("to-space"));
  }
}
