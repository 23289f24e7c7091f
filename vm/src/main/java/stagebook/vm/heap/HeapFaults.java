package stagebook.vm.heap;

import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.HeapOptions;

/** The run-time errors of a heap. */
final class HeapFaults {
  private HeapFaults() {}

  static Rejected outOfHeap(long size, Collector collector, HeapOptions options) {
    return full(
        "this needs "
            + Words.count(size, "word")
            + ", with "
            + Words.count(collector.used(), "word")
            + " still live",
        size + collector.used(),
        "look for data that grows without end",
        collector,
        options);
  }

  static Rejected imageTooLarge(int size, Collector collector, HeapOptions options) {
    return full(
        "the values from earlier cells take " + Words.count(size, "word"),
        size,
        "compute them anew with --fresh",
        collector,
        options);
  }

  private static Rejected full(
      String why, long needed, String advice, Collector collector, HeapOptions options) {
    long enough =
        4
            * Long.highestOneBit(
                Math.max(options.words(), needed * options.words() / collector.capacity()));
    String larger =
        options.words() == HeapOptions.MAX_WORDS
            ? "; --heap is already at its largest"
            : ", or try --heap " + Math.min(enough, HeapOptions.MAX_WORDS);
    return Rejected.fault(
            Span.NONE,
            "out of heap: "
                + why
                + ", but the "
                + options.collector().key()
                + " collector can fill only "
                + Words.number(collector.capacity())
                + " of the heap's "
                + Words.number(options.words()),
            advice + larger)
        .withCause(Diagnostic.Cause.OUT_OF_HEAP);
  }

  static Rejected noObject(long word) {
    return Rejected.fault(
        Span.NONE,
        Tagged.tag(word) == Tagged.HP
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
