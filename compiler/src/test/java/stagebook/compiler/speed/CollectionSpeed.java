package stagebook.compiler.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.Heap;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.machines.vsm2.Vsm2;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Run;

/** Times collections alone, in several heaps turn by turn. {@code bench/collectors.py} calls it. */
public final class CollectionSpeed implements HeapWatcher {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int CELL_WORDS = 3;

  /** So much of the live data is new at each collection, to give a minor one some work. */
  private static final int YOUNG_WORDS = 9_000;

  // The roots. Each is a list of cells.
  private static final int LASTING = 0;
  private static final int YOUNG = 1;
  private static final int FILLER = 2;
  private final long[] roots = new long[3];

  private final HeapOptions options;
  private final Extent wanted;
  private final Heap heap;
  private long started;
  private long nanos;
  private Extent last;

  private CollectionSpeed(HeapOptions options, Extent wanted, int liveWords) {
    this.options = options;
    this.wanted = wanted;
    this.heap =
        new Heap(
            Assembler.assemble(Vsm2.MACHINE.read(Source.of("bench", "hlt"))),
            new Run(List.of(), options, Limits.NONE, printed -> {}, this, steps -> {}),
            visit -> Arrays.setAll(roots, root -> visit.applyAsLong(roots[root])));
    build(LASTING, liveWords - YOUNG_WORDS);
  }

  /**
   * Takes a collector, "minor" or "full", and then the live words and the size of each heap. Prints
   * each one's best seconds for a collection.
   */
  public static void main(String[] args) {
    Extent extent = Extent.valueOf(args[1].toUpperCase(Locale.ROOT));
    List<CollectionSpeed> heaps = new ArrayList<>();
    for (int at = 2; at < args.length; at += 2) {
      HeapOptions options =
          new HeapOptions(Algorithm.named(args[0]), Integer.parseInt(args[at + 1]), false);
      heaps.add(new CollectionSpeed(options, extent, Integer.parseInt(args[at])));
    }
    long[] best = new long[heaps.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    for (int round = -WARM_UP_ROUNDS; round < MachineSpeed.ROUNDS; round++) {
      for (int at = 0; at < best.length; at++) {
        long time = heaps.get(at).timeOne();
        best[at] = round < 0 ? best[at] : Math.min(best[at], time);
      }
    }
    Arrays.stream(best).forEach(time -> System.out.println(time / 1e9));
  }

  private long timeOne() {
    if (options.collector() == Algorithm.GENERATIONAL && wanted == Extent.FULL) {
      // A full collection comes only once the old half has less room than the nursery.
      while (heap.used() <= options.capacity() / 2 + CELL_WORDS) {
        untilCollected(() -> prepend(FILLER));
        roots[FILLER] = 0;
      }
    }
    build(YOUNG, YOUNG_WORDS);
    untilCollected(() -> heap.allocate(Tagged.TU, CELL_WORDS - 1, 0));
    if (last != wanted) {
      throw new IllegalStateException("the collection was " + last);
    }
    return nanos;
  }

  private void untilCollected(Runnable allocate) {
    for (long before = heap.collections(); heap.collections() == before; ) {
      allocate.run();
    }
  }

  private void build(int root, int words) {
    roots[root] = 0;
    for (int made = 0; made < words; made += CELL_WORDS) {
      prepend(root);
    }
  }

  private void prepend(int root) {
    long cell = heap.allocate(Tagged.TU, CELL_WORDS - 1, 0);
    heap.initialise(cell, 2, roots[root]);
    roots[root] = cell;
  }

  @Override
  public void collecting() {
    started = MachineSpeed.cpuTime();
  }

  @Override
  public void collected(Extent extent) {
    nanos = MachineSpeed.cpuTime() - started;
    last = extent;
  }
}
