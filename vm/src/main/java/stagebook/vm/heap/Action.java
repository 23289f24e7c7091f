package stagebook.vm.heap;

/** One thing that a collector does. Objects are known by their addresses, and words are tagged. */
public sealed interface Action {
  /** It looks at a root. The roots that hold heap pointers count from 0. */
  record ReadRoot(int root, long word) implements Action {}

  record WriteRoot(int root, long word) implements Action {}

  record Read(int address, long word) implements Action {}

  record Write(int address, long word) implements Action {}

  record Mark(int object, int size) implements Action {}

  record Unmark(int object, int size) implements Action {}

  record SetCount(int object, int count) implements Action {}

  /** It copies an object, and leaves a forwarding address. */
  record Move(int object, int size, int copy) implements Action {}

  record Free(int object, int size) implements Action {}

  /** It gives up all the words from {@code start} to {@code end}. */
  record Abandon(int start, int end) implements Action {}
}
