package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.vm.code.HeapImage;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/** No collector recurses as deep as the data: a million links need no more than a small stack. */
class DeepDataTest {
  private static final int CELLS = 1_000_000;
  private static final int STACK_BYTES = 256 << 10;

  /**
   * With the link in field 1 the list leans left, and no loop over the last field can follow it.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aListIsCopiedOutAndThenLoadedKeptAndFreedByEachCollector(int link) throws Exception {
    onSmallStack(
        () -> {
          TestHeap first = new TestHeap(Algorithm.NONE, 3 * CELLS);
          HeapImage image = first.heap.image(new long[] {build(first, link)});
          for (Algorithm collector : EnumSet.complementOf(EnumSet.of(Algorithm.NONE))) {
            keepAndFree(
                new TestHeap(new HeapOptions(collector, words(collector), true), image), link);
          }
        });
  }

  @Test
  void aListInTheNurseryIsPromotedThroughARememberedRef() throws Exception {
    onSmallStack(
        () -> {
          TestHeap test = new TestHeap(Algorithm.GENERATIONAL, 5 * (3 * CELLS + 2));
          test.keep(test.ref(0));
          test.collect();
          test.heap.assign(test.roots.getFirst(), build(test, 1));
          test.collect();
          assertEquals(List.of(Extent.MINOR, Extent.MINOR), test.extents);
          assertEquals(2 + 3 * CELLS, test.survey.live().words());
        });
  }

  private static void keepAndFree(TestHeap test, int link) {
    test.keep(test.heap.preload()[0]);
    while (!test.extents.contains(Extent.FULL)) {
      test.tuple();
    }
    long list = test.roots.removeFirst();
    for (int cell = CELLS - 1; cell >= 0; cell--) {
      assertEquals(cell, test.heap.field(list, 3 - link));
      list = test.heap.field(list, link);
    }
    assertEquals(0, list);
    test.tuple();
    assertEquals(1, test.heap.used());
  }

  private static long build(TestHeap test, int link) {
    long list = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      list = link == 1 ? test.tuple(list, cell) : test.tuple(cell, list);
    }
    return list;
  }

  /** The generational collector's old half is just full, so that it has to collect in full. */
  private static int words(Algorithm collector) {
    return collector == Algorithm.GENERATIONAL ? 3 * CELLS / 2 * 5 : 7 * CELLS;
  }

  private static void onSmallStack(Runnable work) throws InterruptedException, ExecutionException {
    FutureTask<Boolean> task = new FutureTask<>(work, true);
    new Thread(null, task, "small stack", STACK_BYTES).start();
    task.get();
  }
}
