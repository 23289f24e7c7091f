package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.vm.run.HeapOptions.Algorithm;

class MarkSweepTest {
  @Test
  void markingIsDepthFirstFromEachRootInTurnAndNothingMoves() {
    TestHeap test = new TestHeap(Algorithm.MARK_SWEEP, 20);
    long deep = test.ref(1);
    long shared = test.ref(2);
    long left = test.tuple(deep, shared);
    test.tuple(left);
    long right = test.ref(3);
    long second = test.ref(right);
    List<Long> roots = List.of(test.tuple(left, right, shared), 7L, second);
    test.roots.addAll(roots);
    test.collect();
    // The shared ref is met below the first field, before the second and third have their turn.
    assertEquals(List.of(13, 4, 0, 2, 9, 11), test.last(Action.Mark.class, Action.Mark::object));
    assertEquals(List.of(7, 17, 18, 19), test.freed());
    assertEquals(roots, test.roots);
  }

  @Test
  void aMarkDoesNotOutlastItsCollection() {
    TestHeap test = new TestHeap(Algorithm.MARK_SWEEP, 8);
    test.keep(test.block(7));
    test.collect();
    test.roots.clear();
    test.collect();
    assertEquals(List.of(0, 7), test.freed());
  }
}
