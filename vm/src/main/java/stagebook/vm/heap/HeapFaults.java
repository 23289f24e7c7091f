package stagebook.vm.heap;

import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Tagged;

/** The run-time errors of code that misuses the heap's objects. */
final class HeapFaults {
  private HeapFaults() {}

  static Rejected noObject(long word) {
    return Rejected.fault(
        Span.NONE,
        Tagged.isPointer(word)
            ? "no object starts at @" + Tagged.number(word)
            : "expected a heap pointer, but found " + Tagged.describe(word),
        "only an instruction that allocates can make a heap pointer");
  }

  static Rejected noField(Heap heap, long pointer, int index) {
    return Rejected.fault(
        Span.NONE,
        "there is no field "
            + index
            + ": "
            + heap.describe(pointer)
            + " has "
            + Words.count(heap.size(pointer) - 1, "field"),
        "fields count from 1");
  }

  static Rejected notARef(Heap heap, long pointer) {
    return Rejected.fault(
        Span.NONE,
        "only a ref can be assigned to, but this is " + heap.describe(pointer),
        "the fields of tuples and closures never change");
  }
}
