package stagebook.vm.heap;

/** A stretch of the heap, which knows which of its words are taken. */
sealed interface Space permits BumpSpace, GapSpace {
  /** What {@link #allocate} answers when there is no room. */
  int FULL = -1;

  int start();

  int end();

  /** The address of {@code size} free words, which are now taken, or {@link #FULL}. */
  int allocate(int size);

  boolean holds(int address);

  /** How many of its words are taken. */
  int used();

  /** The first taken word from an address on, or else {@link #end}. */
  int nextTaken(int address);

  /** The first free word from an address on, or else {@link #end}. */
  int nextFree(int address);

  default Region called(String name) {
    return new Region(name, this);
  }
}
