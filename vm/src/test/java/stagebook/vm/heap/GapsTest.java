package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stagebook.vm.heap.TestHeap.at;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stagebook.vm.run.HeapOptions.Algorithm;

/** Where the two collectors that move nothing put new objects. */
class GapsTest {
  /** Its next collection leaves gaps of 2 words at 0, of 5 at 3 and of 3 at 9. */
  private static TestHeap full(Algorithm collector) {
    TestHeap test = new TestHeap(collector, 13);
    test.block(2);
    test.keep(test.tuple());
    test.block(2);
    test.block(3);
    test.keep(test.tuple());
    test.block(3);
    test.keep(test.tuple());
    assertEquals(List.of(0, 2, 3, 5, 8, 9, 12), test.objects());
    assertEquals(List.of(), test.extents);
    return test;
  }

  @ParameterizedTest
  @EnumSource(names = {"REFCOUNT", "MARK_SWEEP"})
  void aGapThatWasPassedStaysUnusedUntilACollection(Algorithm collector) {
    TestHeap test = full(collector);
    assertEquals(
        List.of(at(3), at(6), at(9), at(11)),
        List.of(test.block(3), test.block(1), test.block(2), test.block(1)));
    assertEquals(1, test.heap.collections());
    assertEquals(new HeapSurvey.Gaps(2, 3, 2), test.survey.gaps());
    assertEquals(at(0), test.block(1));
    assertEquals(2, test.heap.collections());
  }

  @ParameterizedTest
  @EnumSource(names = {"REFCOUNT", "MARK_SWEEP"})
  void freedNeighboursMakeOneGapButOthersDoNot(Algorithm collector) {
    assertEquals(at(3), full(collector).block(5));
    TestHeap test = full(collector);
    TestHeap.outOfHeap(() -> test.block(6));
    assertEquals(1, test.heap.collections());
  }
}
