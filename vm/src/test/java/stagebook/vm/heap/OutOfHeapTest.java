package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/** Each kind of {@code out of heap}. The same work must succeed with each option that it offers. */
class OutOfHeapTest {
  private static final Pattern OPTION = Pattern.compile("--(heap|gc) ([0-9]+|mark-sweep|copying)");
  private static final String GROWTH = "look for data that grows without end, or try ";

  private static void check(
      Algorithm collector, int words, Consumer<TestHeap> work, String why, String hint) {
    check(new HeapOptions(collector, words, false), HeapImage.EMPTY, work, why, hint);
  }

  private static void check(
      HeapOptions options, HeapImage image, Consumer<TestHeap> work, String why, String hint) {
    Diagnostic fault = TestHeap.outOfHeap(() -> work.accept(new TestHeap(options, image)));
    assertEquals("out of heap: " + why, fault.message());
    assertEquals(hint, fault.hint());
    for (Matcher offer = OPTION.matcher(hint); offer.find(); ) {
      HeapOptions offered =
          offer.group(1).equals("gc")
              ? options.with(Algorithm.named(offer.group(2)))
              : options.withWords(Integer.parseInt(offer.group(2)));
      assertDoesNotThrow(() -> work.accept(new TestHeap(offered, image)), offer.group());
    }
  }

  private static Consumer<TestHeap> times(int count, Consumer<TestHeap> work) {
    return test -> IntStream.range(0, count).forEach(turn -> work.accept(test));
  }

  private static Consumer<TestHeap> liveRefs(int count) {
    return times(count, test -> test.keep(test.ref(0)));
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "REFCOUNT", "MARK_SWEEP"})
  void growthBeyondTheWholeHeapIsOfferedNoOtherCollector(Algorithm collector) {
    check(
        collector,
        21,
        liveRefs(11),
        "this ref needs 2 words, with 20 words still live, but the heap has only 21",
        GROWTH + "--heap 64");
  }

  @Test
  void growthBeyondAHalf() {
    check(
        Algorithm.COPYING,
        21,
        liveRefs(6),
        "this ref needs 2 words, with 10 words still live, but the copying collector can fill only 10 of the heap's 21",
        GROWTH + "--heap 64 or --gc mark-sweep, which can fill the whole heap");
  }

  /** The collection is left half done, and its copies must not count twice. */
  @Test
  void growthThatOverflowsAFullCollection() {
    check(
        Algorithm.GENERATIONAL,
        20,
        liveRefs(7),
        "this ref needs 2 words, with 12 words still live, but the old space has only 8 of the heap's 20",
        GROWTH + "--heap 128 or --gc mark-sweep, which can fill the whole heap");
  }

  @Test
  void anObjectLargerThanTheNursery() {
    check(
        Algorithm.GENERATIONAL,
        8,
        test -> test.ref(0),
        "this ref needs 2 words, with 0 words still live, but the nursery has only 1 of the heap's 8",
        "try --heap 64 or --gc mark-sweep, which can fill the whole heap");
  }

  @Test
  void garbageThatNobodyCollects() {
    check(
        Algorithm.NONE,
        20,
        liveRefs(1).andThen(times(10, test -> test.ref(0))),
        "this ref needs 2 words, with 2 words still live, but with --gc none the 18 words of garbage never come back",
        "try --heap 64 or --gc mark-sweep, which frees garbage");
  }

  @Test
  void uncollectedGarbageIsOfferedASweepOnlyIfThatLeavesAGapLargeEnough() {
    String why =
        "words, with 5 words still live, but with --gc none the 15 words of garbage never come back";
    check(
        Algorithm.NONE,
        20,
        scattered(5, 3).andThen(test -> test.block(3)),
        "this tuple needs 3 " + why,
        "try --heap 64 or --gc mark-sweep, which frees garbage");
    check(
        Algorithm.NONE,
        20,
        scattered(5, 3).andThen(test -> test.block(4)),
        "this tuple needs 4 " + why,
        "try --heap 64");
  }

  @Test
  void deadCycles() {
    check(
        Algorithm.REFCOUNT,
        20,
        liveRefs(1).andThen(times(10, TestHeap::knot)),
        "this ref needs 2 words, with 2 words still live, but dead cycles hold 18 words that refcount cannot free",
        "break each cycle before you drop it, or try --heap 64 or --gc mark-sweep, which frees cycles");
  }

  /** Fills the heap with live words that have {@code gap} dead ones between them. */
  private static Consumer<TestHeap> scattered(int count, int gap) {
    return times(
        count,
        test -> {
          test.keep(test.tuple());
          test.block(gap);
        });
  }

  @ParameterizedTest
  @EnumSource(names = {"REFCOUNT", "MARK_SWEEP"})
  void fragmentationIsOfferedCopyingOnlyIfAHalfWouldDo(Algorithm collector) {
    check(
        collector,
        20,
        scattered(5, 3).andThen(test -> test.block(5)),
        "this tuple needs 5 words, with 5 words still live, but the 15 free words lie in gaps of at most 3",
        "try --heap 64 or --gc copying, which leaves no gaps");
    check(
        collector,
        20,
        scattered(5, 3).andThen(test -> test.block(6)),
        "this tuple needs 6 words, with 5 words still live, but the 15 free words lie in gaps of at most 3",
        "try --heap 64");
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void theHeapThatIsOfferedHasRoomForAnObjectOfAnySize(Algorithm collector) {
    for (int words : List.of(8, 9, 14, 31, 64)) {
      for (int size = words + 1; size < 600; size += 7) {
        int fields = size - 1;
        Consumer<TestHeap> work = test -> test.heap.allocate(Tagged.TU, fields, 0);
        String hint = TestHeap.outOfHeap(() -> work.accept(new TestHeap(collector, words))).hint();
        int offered = Integer.parseInt(hint.replaceFirst(".*--heap ", ""));
        assertDoesNotThrow(() -> work.accept(new TestHeap(collector, offered)), hint);
      }
    }
  }

  @Test
  void theLargestHeapIsOfferedNoLargerOne() {
    check(
        Algorithm.MARK_SWEEP,
        HeapOptions.MAX_WORDS,
        test -> test.heap.allocate(Tagged.TU, Integer.MAX_VALUE, 0),
        "this tuple needs 67,108,865 words, with 0 words still live, but the heap has only 67,108,864",
        "--heap is already at its largest");
  }

  @Test
  void valuesOfEarlierCellsThatDoNotFit() {
    TestHeap earlier = new TestHeap(Algorithm.NONE, 20);
    HeapImage image = earlier.heap.image(new long[] {earlier.ref(earlier.block(9))});
    check(
        new HeapOptions(Algorithm.COPYING, 21, false),
        image,
        test -> test.heap.preload(),
        "the values from earlier cells take 11 words, but the copying collector can fill only 10 of the heap's 21",
        "compute them anew with --fresh, or try --heap 64 or --gc mark-sweep, which can fill the whole heap");
    assertEquals(
        1,
        new TestHeap(new HeapOptions(Algorithm.COPYING, 22, false), image).heap.preload().length);
  }
}
