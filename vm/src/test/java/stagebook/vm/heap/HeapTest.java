package stagebook.vm.heap;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.Tagged;
import stagebook.vm.machines.vsm2.Vsm2;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** The heap and its collector, with a list in place of a machine's stack. */
class HeapTest {
  private final List<Long> roots = new ArrayList<>();

  private Heap heap(int words, boolean stress, HeapImage preloaded) {
    Assembly assembly =
        Vsm2.MACHINE.read(Source.of("test", "nop; f: hlt")).withPreloaded(preloaded);
    HeapOptions options = new HeapOptions(HeapOptions.Algorithm.COPYING, words, stress);
    return new Heap(
        Assembler.assemble(assembly),
        new Run(List.of(), options, Limits.NONE, printed -> {}, Observer.NONE, done -> {}),
        visit -> roots.replaceAll(visit::applyAsLong));
  }

  private Heap heap(int words) {
    return heap(words, false, HeapImage.EMPTY);
  }

  private static long at(int address) {
    return Tagged.word(Tagged.HP, address);
  }

  /** An object of fields that no collection will move meanwhile. */
  private static long make(Heap heap, int kind, long... fields) {
    long object = heap.allocate(kind, fields.length, 0);
    for (int field = 1; field <= fields.length; field++) {
      heap.initialise(object, field, fields[field - 1]);
    }
    return object;
  }

  private static void collect(Heap heap) {
    for (long before = heap.collections(); heap.collections() == before; ) {
      make(heap, Tagged.TU);
    }
  }

  @Test
  void copiesLieInBreadthFirstOrderFromTheRoots() {
    Heap heap = heap(41);
    long deep = make(heap, Tagged.RF, 1);
    long left = make(heap, Tagged.RF, deep);
    long right = make(heap, Tagged.RF, 2);
    roots.addAll(List.of(make(heap, Tagged.TU, left, right), 4L, make(heap, Tagged.RF, right)));
    collect(heap);
    assertEquals(List.of(at(20), 4L, at(23)), roots);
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
  void aLiveCycleStaysOneAndADeadOneGoes() {
    Heap heap = heap(40);
    for (int cycle = 0; cycle < 2; cycle++) {
      long ref = make(heap, Tagged.RF, 0);
      heap.assign(ref, ref);
      roots.add(ref);
    }
    roots.removeFirst();
    collect(heap);
    assertEquals(roots.getFirst(), heap.field(roots.getFirst(), 1));
    assertEquals(2 + 1, heap.used());
  }

  @Test
  void aListOfAMillionCellsIsCollectedCopiedOutAndLoadedAgain() {
    int cells = 1_000_000;
    Heap heap = heap(6 * cells + 100);
    roots.add(0L);
    for (int cell = 0; cell < cells; cell++) {
      roots.set(0, make(heap, Tagged.TU, cell, roots.getFirst()));
    }
    collect(heap);
    HeapImage image = heap.image(new long[] {roots.getFirst()});
    assertEquals(3 * cells, image.words().length);
    Heap next = heap(6 * cells, false, image);
    long list = next.preload()[0];
    for (int cell = cells - 1; cell >= 0; cell--) {
      assertEquals(cell, next.field(list, 1));
      list = next.field(list, 2);
    }
    assertEquals(0, list);

    Rejected full = assertThrows(Rejected.class, heap(6 * cells - 1, false, image)::preload);
    assertEquals(Diagnostic.Cause.OUT_OF_HEAP, full.diagnostic().cause());
  }

  /** The image of some roots depends on what they reach alone, not on where that lies. */
  @ParameterizedTest
  @ValueSource(ints = {3_000, 5_001, HeapOptions.MAX_WORDS})
  void noCollectionChangesWhatTheRootsReach(int words) {
    HeapImage undisturbed = randomWork(heap(HeapOptions.USUAL_WORDS));
    Heap stressed = heap(words, true, HeapImage.EMPTY);
    HeapImage collected = randomWork(stressed);
    assertTrue(undisturbed.words().length > 100 && stressed.collections() > 1_000);
    assertArrayEquals(undisturbed.roots(), collected.roots());
    assertArrayEquals(undisturbed.words(), collected.words());
  }

  private HeapImage randomWork(Heap heap) {
    SplittableRandom random = new SplittableRandom(7);
    roots.clear();
    IntStream.range(0, 40).forEach(root -> roots.add((long) root));
    Supplier<Long> anyRoot = () -> roots.get(random.nextInt(roots.size()));
    for (int turn = 0; turn < 3_000; turn++) {
      long target = anyRoot.get();
      if (heap.isRef(target)) {
        heap.assign(target, anyRoot.get());
      }
      int fields = random.nextInt(4);
      long object = heap.allocate(fields == 1 ? Tagged.RF : Tagged.TU, fields, 0);
      for (int field = 1; field <= fields; field++) {
        heap.initialise(object, field, random.nextBoolean() ? anyRoot.get() : turn);
      }
      roots.set(random.nextInt(roots.size()), object);
    }
    return heap.image(roots.stream().mapToLong(root -> root).toArray());
  }

  @Test
  void theHintOfAFullHeapNamesOneThatIsLargeEnough() {
    Rejected full = assertThrows(Rejected.class, () -> heap(8).allocate(Tagged.TU, 99, 0));
    assertTrue(full.diagnostic().hint().endsWith("--heap 512"), full.diagnostic().hint());
  }
}
