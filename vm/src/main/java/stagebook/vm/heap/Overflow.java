package stagebook.vm.heap;

/** The live objects do not fit where a collection is copying them. It is left half done. */
final class Overflow extends RuntimeException {
  private static final long serialVersionUID = 1;
}
