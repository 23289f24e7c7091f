package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static stagebook.vm.heap.TestHeap.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.vm.run.HeapOptions.Algorithm;

class CopyingTest {
  @Test
  void copiesLieInBreadthFirstOrderFromTheRoots() {
    TestHeap test = new TestHeap(Algorithm.COPYING, 41);
    Heap heap = test.heap;
    long deep = test.ref(1);
    long left = test.ref(deep);
    long right = test.ref(2);
    test.roots.addAll(List.of(test.tuple(left, right), 4L, test.ref(right)));
    test.collect();
    assertEquals(List.of(6, 9, 2, 4, 0), test.moved());
    assertEquals(List.of(at(20), 4L, at(23)), test.roots);
    assertEquals(
        List.of(at(25), at(27), at(27), at(29), 2L, 1L),
        List.of(
            heap.field(at(20), 1),
            heap.field(at(20), 2),
            heap.field(at(23), 1),
            heap.field(at(25), 1),
            heap.field(at(27), 1),
            heap.field(at(29), 1)));
    assertFalse(heap.isObject(deep));
  }

  @Test
  void theHalvesTakeTurnsAndTheOddWordIsInNeither() {
    TestHeap test = new TestHeap(Algorithm.COPYING, 9);
    assertEquals(
        List.of(at(0), at(4), at(0)), List.of(test.block(4), test.block(4), test.block(4)));
    assertEquals(List.of(Extent.FULL, Extent.FULL), test.extents);
    TestHeap.outOfHeap(() -> test.block(5));
  }

  @Test
  void itNeverLooksAtGarbage() {
    TestHeap test = new TestHeap(Algorithm.COPYING, 40);
    test.tuple(test.keep(test.ref(1)), 2);
    test.collect();
    assertEquals(List.of(20, 21), test.last(Action.Read.class, Action.Read::address));
  }
}
