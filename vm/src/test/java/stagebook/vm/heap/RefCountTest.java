package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stagebook.vm.heap.TestHeap.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.HeapOptions.Algorithm;

class RefCountTest {
  private final TestHeap test = TestHeap.stressed(Algorithm.REFCOUNT, 40);

  private int count(long object) {
    return test.survey.count(Tagged.number(object));
  }

  @Test
  void aCountIsOfHeapWordsAndNotOfRoots() {
    long first = test.keep(test.keep(test.tuple()));
    assertEquals(0, count(first));
    long second = test.keep(test.tuple(first, first, Tagged.word(Tagged.CA, 0), 0));
    long ref = test.keep(test.ref(first));
    assertEquals(3, count(first));
    test.heap.assign(ref, first);
    assertEquals(3, count(first));
    test.heap.assign(ref, second);
    assertEquals(List.of(2, 1), List.of(count(first), count(second)));
    test.heap.assign(ref, 0);
    assertEquals(List.of(2, 0), List.of(count(first), count(second)));
  }

  @Test
  void anObjectWhoseCountFallsToZeroWaitsForACollection() {
    long ref = test.keep(test.ref(test.block(3)));
    test.heap.assign(ref, 0);
    assertEquals(List.of(0, 3), test.objects());
    test.collect();
    assertEquals(List.of(0), test.freed());
  }

  @Test
  void freeingGoesOnDownwardsAndUpwardsButStopsAtWhatARootHolds() {
    long held = test.keep(test.tuple());
    long low = test.keep(test.ref(0));
    long middle = test.keep(test.tuple(low, low));
    test.heap.assign(low, test.ref(held));
    test.roots.removeAll(List.of(low, middle));
    test.collect();
    assertEquals(List.of(1, 3, 6), test.freed());
    assertEquals(0, count(held));

    test.roots.clear();
    test.collect();
    assertEquals(List.of(0, 1), test.freed());
  }

  @Test
  void aDeadCycleStaysWithAllThatItReaches() {
    long ref = test.keep(test.ref(0));
    test.heap.assign(ref, test.tuple(ref, test.ref(5)));
    test.tuple(ref);
    test.roots.clear();
    test.collect();
    assertEquals(List.of(7), test.freed());
    assertEquals(List.of(0, 2, 4, 7), test.objects());
    assertEquals(0, test.survey.live().words());
  }

  @Test
  void anObjectInTheMiddleOfFreedOnesIsNotTakenForThem() {
    test.tuple(test.tuple(test.tuple()));
    long wide = test.keep(test.tuple(1, 2, 3, 4, 5));
    test.collect();
    assertEquals(List.of(), test.freed());
    assertEquals(List.of(at(0), 1L), List.of(wide, test.heap.field(wide, 1)));
  }
}
