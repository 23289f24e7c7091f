package stagebook.vm.heap;

/** Decides where objects lie, and takes back the room of those that no root reaches. */
interface Collector {
  /** What {@link #allocate} answers when there is no room. */
  int FULL = -1;

  /** The address of {@code size} free words, which are now in use, or {@link #FULL}. */
  int allocate(int size);

  void collect(Roots roots);

  /** Whether an address lies in an object that has not been freed. */
  boolean holds(int address);

  /** How many words the objects that have not been freed take. */
  int used();

  /** The most words that objects can take at once. */
  int capacity();
}
