package stagebook.vm.heap;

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
  private final Memory memory;
  private final int half;
  private int start;
  private int free;

  Copying(Memory memory) {
    this.memory = memory;
    this.half = memory.size() / 2;
  }

  @Override
  public int allocate(int size) {
    if (size > half - used()) {
      return FULL;
    }
    free += size;
    return free - size;
  }

  /** The copies between scan and free are the queue of a breadth-first walk, so none is needed. */
  @Override
  public void collect(Roots roots) {
    int oldStart = start;
    int oldFree = free;
    start = start == 0 ? half : 0;
    free = start;
    roots.update(this::forward);
    for (int scan = start; scan < free; scan++) {
      memory.set(scan, forward(memory.get(scan)));
    }
    memory.release(oldStart, oldFree);
  }

  /** A pointer to the copy of a pointer's object. Any other word, even a header, stays as it is. */
  private long forward(long word) {
    if (Tagged.tag(word) != Tagged.HP) {
      return word;
    }
    int object = Tagged.number(word);
    long header = memory.get(object);
    if (Tagged.tag(header) == Tagged.HP) {
      return header; // Copied already: its header has become the forwarding address.
    }
    long copy = Tagged.word(Tagged.HP, free);
    for (int at = 0; at < Tagged.number(header); at++) {
      memory.set(free++, memory.get(object + at));
    }
    memory.set(object, copy);
    return copy;
  }

  @Override
  public boolean holds(int address) {
    return address >= start && address < free;
  }

  @Override
  public int used() {
    return free - start;
  }

  @Override
  public int capacity() {
    return half;
  }
}
