package stagebook.vm.heap;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import java.util.BitSet;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/** The error {@code out of heap}: why there was no room, and what would make some. */
final class OutOfHeap {
  private final HeapOptions options;
  private final int words;

  OutOfHeap(HeapOptions options) {
    this.options = options;
    this.words = options.words();
  }

  /**
   * For an object that the program calls {@code title}, in a run that has kept up to {@code
   * mostKept} words.
   */
  Rejected allocating(String title, Shortage shortage, int mostKept, HeapSurvey heap) {
    long size = shortage.size();
    long needed = size + shortage.live();
    String request =
        "this %s needs %s, with %s still live, but "
            .formatted(title, count(size, "word"), count(shortage.live(), "word"));
    String growth = shortage.live() > size ? "look for data that grows without end" : "";
    if (options.collector() == Algorithm.GENERATIONAL && !shortage.overflowed()) {
      return error(
          request + "the nursery has only " + share(words / 5),
          advice("", size * 5 / 2, needed, ""));
    }
    if (needed > options.capacity() || shortage.overflowed()) {
      return error(request + capacity(), advice(growth, needed, needed, ""));
    }
    int garbage = shortage.used() - shortage.live();
    if (options.collector() == Algorithm.NONE) {
      return error(
          request + "with --gc none the " + count(garbage, "word") + " of garbage never come back",
          sweepLeavesGap(heap, size)
              ? advice("", needed, needed, "frees garbage")
              : either("", larger(needed), ""));
    }
    if (garbage >= size || size > words - shortage.used()) {
      return error(
          request + "dead cycles hold " + count(garbage, "word") + " that refcount cannot free",
          advice("break each cycle before you drop it", needed, needed, "frees cycles"));
    }
    // Half of the heap must hold the data of earlier moments too.
    String moving = 2 * (size + mostKept) <= words ? "--gc copying, which leaves no gaps" : "";
    return error(
        request
            + "the %s free words lie in gaps of at most %s"
                .formatted(number(words - shortage.used()), number(shortage.largestGap())),
        either("", larger(needed), moving));
  }

  Rejected loading(int size) {
    return error(
        "the values from earlier cells take " + count(size, "word") + ", but " + capacity(),
        advice("compute them anew with --fresh", size, size, ""));
  }

  /** Until its first collection, mark and sweep puts each object just where {@code none} does. */
  private boolean sweepLeavesGap(HeapSurvey heap, long size) {
    BitSet live = heap.live().objects();
    int gap = 0;
    for (int at = live.nextSetBit(0); at >= 0 && at - gap < size; at = live.nextSetBit(gap)) {
      gap = at + heap.size(at);
    }
    return words - gap >= size;
  }

  private String capacity() {
    return switch (options.collector()) {
      case COPYING -> "the copying collector can fill only " + share(options.capacity());
      case GENERATIONAL -> "the old space has only " + share(options.capacity());
      case NONE, REFCOUNT, MARK_SWEEP -> "the heap has only " + number(words);
    };
  }

  private String share(int part) {
    return number(part) + " of the heap's " + number(words);
  }

  /** Mark and sweep is offered only where what is {@code needed} would fit in this very heap. */
  private String advice(String first, long room, long needed, String merit) {
    boolean helps = options.collector() != Algorithm.MARK_SWEEP && needed <= words;
    String other =
        "--gc mark-sweep, which " + (merit.isEmpty() ? "can fill the whole heap" : merit);
    return either(first, larger(room), helps ? other : "");
  }

  /** A heap in which the collector could fill twice so many words, and more than in this one. */
  private String larger(long room) {
    long enough = 4 * Long.highestOneBit(Math.max(words, room * words / options.capacity()));
    return words == HeapOptions.MAX_WORDS
        ? ""
        : "--heap " + Math.min(enough, HeapOptions.MAX_WORDS);
  }

  private static String either(String first, String heap, String collector) {
    String options =
        heap.isEmpty() || collector.isEmpty() ? heap + collector : heap + " or " + collector;
    if (options.isEmpty()) {
      return (first.isEmpty() ? "" : first + "; ") + "--heap is already at its largest";
    }
    return (first.isEmpty() ? "try " : first + ", or try ") + options;
  }

  private static Rejected error(String why, String hint) {
    return Rejected.fault(Span.NONE, "out of heap: " + why, hint)
        .withCause(Diagnostic.Cause.OUT_OF_HEAP);
  }
}
