package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stagebook.vm.heap.TestHeap.at;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/** What is true under every collector. */
class HeapTest {
  @ParameterizedTest
  @EnumSource(names = {"MARK_SWEEP", "COPYING", "GENERATIONAL"})
  void aLiveCycleStaysOneAndADeadOneGoes(Algorithm collector) {
    TestHeap test = new TestHeap(collector, 40);
    test.knot();
    test.keep(test.knot());
    test.collect();
    assertEquals(test.roots.getFirst(), test.heap.field(test.roots.getFirst(), 1));
    assertEquals(2 + 1, test.heap.used());
  }

  @Test
  void noneAllocatesUpwardsAndNeverCollectsEvenUnderStress() {
    TestHeap test = TestHeap.stressed(Algorithm.NONE, 9);
    assertEquals(List.of(at(0), at(2), at(3)), List.of(test.ref(1), test.tuple(), test.block(6)));
    TestHeap.outOfHeap(test::tuple);
    assertEquals(0, test.heap.collections());
  }

  /** The generational collector holds a full old half and a full nursery. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 8, 8",
    "REFCOUNT, 8, 8",
    "MARK_SWEEP, 8, 8",
    "COPYING, 8, 4",
    "GENERATIONAL, 8, 3",
    "REFCOUNT, 65, 65",
    "MARK_SWEEP, 1025, 1025",
    "COPYING, 2051, 1025",
    "GENERATIONAL, 14, 6"
  })
  void tuplesWithoutFieldsStayApartAndFillAllTheRoom(Algorithm collector, int words, int most) {
    TestHeap test = new TestHeap(collector, words);
    for (int made = 0; made < most; made++) {
      test.keep(test.tuple());
    }
    assertEquals(test.objects(), test.roots.stream().map(Tagged::number).sorted().toList());
    TestHeap.outOfHeap(test::tuple);
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aNewObjectHasZerosWhereOldOnesLay(Algorithm collector) {
    TestHeap test = TestHeap.stressed(collector, 20);
    test.tuple(7, 7);
    test.tuple(7, 7);
    assertEquals(0, test.heap.field(test.heap.allocate(Tagged.TU, 2, 0), 2));
  }

  @ParameterizedTest
  @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
  void aNumberIsNeverTakenForAPointer(Algorithm collector) {
    TestHeap test = TestHeap.stressed(collector, 40);
    int address = Tagged.number(test.block(3));
    List<Long> lookalikes =
        List.of((long) address, Tagged.word(Tagged.CA, address), Tagged.word(Tagged.FP, address));
    test.roots.addAll(lookalikes);
    test.tuple();
    assertEquals(lookalikes, test.roots);
    assertEquals(1, test.heap.used());
  }

  /** The image of some roots depends on what they reach alone, not on where that lies. */
  @ParameterizedTest
  @CsvSource({
    "COPYING, 3000", "COPYING, 5001", "COPYING, 67108864", "MARK_SWEEP, 1000",
        "MARK_SWEEP, 67108864",
    "REFCOUNT, 5001", "REFCOUNT, 67108864", "GENERATIONAL, 1000", "GENERATIONAL, 5124",
        "GENERATIONAL, 67108864"
  })
  void noCollectionChangesWhatTheRootsReach(Algorithm collector, int words) {
    HeapImage undisturbed = randomWork(new TestHeap(Algorithm.NONE, HeapOptions.USUAL_WORDS));
    TestHeap stressed = TestHeap.stressed(collector, words);
    HeapImage collected = randomWork(stressed);
    assertTrue(undisturbed.words().length > 100 && stressed.heap.collections() > 1_000);
    assertArrayEquals(undisturbed.roots(), collected.roots());
    assertArrayEquals(undisturbed.words(), collected.words());
  }

  private static HeapImage randomWork(TestHeap test) {
    SplittableRandom random = new SplittableRandom(7);
    List<Long> roots = test.roots;
    IntStream.range(0, 40).forEach(root -> roots.add((long) root));
    Supplier<Long> anyRoot = () -> roots.get(random.nextInt(roots.size()));
    for (int turn = 0; turn < 3_000; turn++) {
      long target = anyRoot.get();
      if (test.heap.isRef(target)) {
        test.heap.assign(target, anyRoot.get());
      }
      long[] fields = new long[random.nextInt(4)];
      for (int field = 0; field < fields.length; field++) {
        fields[field] = random.nextBoolean() ? anyRoot.get() : turn;
      }
      long object = test.make(fields.length == 1 ? Tagged.RF : Tagged.TU, fields);
      roots.set(random.nextInt(roots.size()), object);
    }
    return test.heap.image(roots.stream().mapToLong(root -> root).toArray());
  }
}
