package stagebook.vm.heap;

/** A space that fills upwards and is emptied all at once, so that allocating is one addition. */
final class BumpSpace implements Space {
  private final int start;
  private final int end;
  private int free;

  BumpSpace(int start, int size) {
    this.start = start;
    this.end = start + size;
    this.free = start;
  }

  @Override
  public int allocate(int size) {
    if (size > room()) {
      return FULL;
    }
    free += size;
    return free - size;
  }

  /** Gives up all of its objects, without a look at any. */
  void empty(ObjectMemory memory) {
    memory.abandon(start, free);
    free = start;
  }

  /** The first free word. */
  int free() {
    return free;
  }

  int room() {
    return end - free;
  }

  @Override
  public int start() {
    return start;
  }

  @Override
  public int end() {
    return end;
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
  public int nextTaken(int address) {
    return address < free ? address : end;
  }

  @Override
  public int nextFree(int address) {
    return Math.max(address, free);
  }
}
