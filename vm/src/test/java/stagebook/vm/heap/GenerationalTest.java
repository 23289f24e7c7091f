package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static stagebook.vm.heap.TestHeap.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

class GenerationalTest {
  @Test
  void thePartsAreOneFifthAndTwiceTwoFifthsRoundedDown() {
    assertEquals(
        List.of(
            new HeapSurvey.Part("nursery", 0, 4),
            new HeapSurvey.Part("old space", 4, 12),
            new HeapSurvey.Part("reserve", 12, 20)),
        new TestHeap(Algorithm.GENERATIONAL, 24).survey.parts());
  }

  /** Two refs are old, at 10 and 12, and the nursery holds one word. */
  private static TestHeap withOldRefs() {
    TestHeap test = new TestHeap(Algorithm.GENERATIONAL, 50);
    test.keep(test.ref(0));
    test.keep(test.ref(0));
    test.collect();
    assertEquals(List.of(at(10), at(12)), test.roots);
    return test;
  }

  @Test
  void aMinorCollectionStartsFromTheRootsAndThenTheRefsInTheOrderFirstRemembered() {
    TestHeap test = withOldRefs();
    test.heap.assign(at(12), test.tuple());
    test.heap.assign(at(10), test.tuple());
    test.heap.assign(at(12), test.tuple());
    test.keep(test.ref(test.tuple()));
    assertEquals(List.of(12, 10), test.survey.remembered());
    test.collect();
    assertEquals(List.of(Extent.MINOR, Extent.MINOR), test.extents);
    assertEquals(List.of(5, 3, 2, 4), test.moved());
    assertEquals(List.of(at(10), at(12), at(14)), test.roots);
    assertEquals(
        List.of(at(17), at(16), at(18)),
        test.roots.stream().map(ref -> test.heap.field(ref, 1)).toList());
    assertEquals(List.of(), test.survey.remembered());
  }

  @Test
  void onlyAYoungPointerInAnOldRefIsRemembered() {
    TestHeap test = withOldRefs();
    test.heap.assign(at(10), at(12));
    test.heap.assign(at(10), 0);
    test.heap.assign(at(10), Tagged.word(Tagged.CA, 0));
    test.heap.assign(test.knot(), at(10));
    assertEquals(List.of(), test.survey.remembered());
  }

  @Test
  void aDeadOldRefKeepsItsYoungContentsButNotWhatItHeldEarlier() {
    TestHeap test = withOldRefs();
    test.heap.assign(at(10), test.tuple());
    test.heap.assign(at(12), test.tuple());
    test.heap.assign(at(12), 2);
    test.roots.clear();
    test.collect();
    assertEquals(List.of(1), test.moved());
    assertEquals(List.of(0, 10, 12, 14), test.objects());
  }

  /** The nursery has 4 words, and the old half has {@code room} left. */
  @ParameterizedTest
  @CsvSource({"4, 4, MINOR", "3, 4, FULL", "3, 3, MINOR", "2, 3, FULL"})
  void itIsMinorIfAllTheNurseryInUseWouldFitThoughItIsDead(int room, int young, Extent extent) {
    TestHeap test = new TestHeap(Algorithm.GENERATIONAL, 20);
    test.keep(test.block(4));
    if (room < 4) {
      test.keep(test.block(4 - room));
      test.block(room);
    }
    test.block(young);
    test.block(4);
    assertEquals(extent, test.extents.getLast());
    assertEquals(at(extent == Extent.MINOR ? 4 : 12), test.roots.getFirst());
  }

  @Test
  void aFullCollectionTakesNoRememberedRefForARootAndChangesHalves() {
    TestHeap test = withOldRefs();
    test.keep(test.block(9));
    test.block(10);
    test.heap.assign(at(12), at(0));
    test.roots.remove(1);
    test.tuple();
    assertEquals(List.of(Extent.MINOR, Extent.MINOR, Extent.FULL), test.extents);
    assertEquals(List.of(10, 14), test.moved());
    assertEquals(List.of(0, 30, 32), test.objects());
    assertEquals(List.of(), test.survey.remembered());

    test.keep(test.block(9));
    test.collect();
    assertEquals(List.of(at(10), at(12), at(21)), test.roots);
  }

  @Test
  void aFullCollectionMayFillTheOtherHalfButNotOverflowIt() {
    TestHeap test = new TestHeap(Algorithm.GENERATIONAL, 20);
    test.keep(test.block(4));
    test.keep(test.block(4));
    test.collect();
    test.collect();
    assertEquals(List.of(Extent.MINOR, Extent.MINOR, Extent.FULL), test.extents);
    test.keep(test.tuple());
    TestHeap.outOfHeap(test::collect);
  }

  @Test
  void anObjectMayFillTheNurseryButNoMore() {
    TestHeap test = new TestHeap(Algorithm.GENERATIONAL, 24);
    assertEquals(at(0), test.block(4));
    TestHeap.outOfHeap(() -> test.block(5));
  }

  @Test
  void loadedObjectsAreOldAndMayBeLargerThanTheNursery() {
    TestHeap earlier = new TestHeap(Algorithm.NONE, 20);
    HeapImage image = earlier.heap.image(new long[] {earlier.ref(earlier.block(6))});
    TestHeap test = new TestHeap(new HeapOptions(Algorithm.GENERATIONAL, 20, false), image);
    assertArrayEquals(new long[] {at(4)}, test.heap.preload());
    assertEquals(at(6), test.heap.field(at(4), 1));
  }
}
