package stagebook.vm.heap;

/** How much of the heap a collection takes in. */
public enum Extent {
  /** Only the nursery. */
  MINOR,
  FULL
}
