package stagebook.vm.heap;

import java.util.List;

/** Decides where objects lie, and takes back the room of those that no root reaches. */
interface Collector {
  /** The address of {@code size} free words, which are now in use, or {@link Space#FULL}. */
  int allocate(int size);

  /** The same for an object that is loaded with the code, and so is old already. */
  default int load(int size) {
    return allocate(size);
  }

  /** The write barrier: a field of an object has changed from {@code old} to {@code word}. */
  default void stored(int object, long old, long word) {}

  Extent collect(Roots roots);

  /** Whether an address lies in an object that has not been freed. */
  boolean holds(int address);

  /** The parts into which it cuts the heap. New objects go into the first. */
  List<Region> regions();

  /** The addresses of the old refs that may point at young objects, in the order remembered. */
  default List<Integer> remembered() {
    return List.of();
  }
}
