package stagebook.kernel.magics.heap;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.vm.base.Words;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.heap.Shortage;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/**
 * Finds the least heap in which a program finishes, by running it in many. Bisection alone would be
 * wrong, since gaps and promotions can make a larger heap fail where a smaller one does not. But
 * each failure proves how many words some moment needs, and the sizes between that bound and the
 * best that bisection finds are then tried one by one.
 */
final class LeastHeap {
  /**
   * For each collector, in steps and in words that collections look at. It is not a time, so that
   * the result is always the same.
   */
  private static final long BUDGET = 60_000_000;

  private static final long COST_OF_STARTING = 20_000;

  /** No heap below {@code atLeast} words is enough, and one of {@code enough} words is. */
  record Bounds(long atLeast, OptionalInt enough) {
    boolean isExact() {
      return enough.isPresent() && enough.getAsInt() == atLeast;
    }

    boolean isBelow(int words) {
      return enough.isPresent() && enough.getAsInt() < words;
    }

    /** These bounds, once a heap of so many words is known to be enough. */
    Bounds within(int words) {
      return isBelow(words) ? this : new Bounds(atLeast, OptionalInt.of(words));
    }

    String text() {
      return enough.isEmpty()
          ? "≥ " + Words.number(atLeast)
          : Words.number(atLeast) + (isExact() ? "" : "–" + Words.number(enough.getAsInt()));
    }
  }

  private enum Outcome {
    FINISHES,
    FAILS,
    UNKNOWN
  }

  private static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final HeapRuns runs;
  private final HeapOptions options;
  private final long steps;
  private final long allocated;
  private final int largest;

  /** So many words are live or asked for at some moment. */
  private long needed;

  /** The same, with the dead cycles of that moment. */
  private long neededWithCycles;

  private long budget;

  /** For a program whose whole run has been logged, and takes so many steps. */
  LeastHeap(HeapRuns runs, HeapOptions options, GcLog whole, long steps) {
    this.runs = runs;
    this.options = options;
    this.steps = steps;
    this.allocated = whole.allocated() + whole.preloaded();
    this.largest = whole.largest();
    this.needed = Math.max(whole.mostLive(), Math.max(whole.largest(), whole.preloaded()));
  }

  /** Copying goes first, since its search finds the most words that are ever needed. */
  Map<Algorithm, Bounds> underEachCollector() {
    Map<Algorithm, Bounds> found = new EnumMap<>(Algorithm.class);
    found.put(Algorithm.COPYING, search(Algorithm.COPYING));
    for (Algorithm collector : Algorithm.values()) {
      found.computeIfAbsent(collector, this::search);
    }
    return found;
  }

  long needed() {
    return needed;
  }

  private Bounds search(Algorithm collector) {
    budget = BUDGET;
    long enough = ample(collector);
    long failed = proven(collector) - 1;
    while (enough - failed > 1) {
      // The bounds may be orders of magnitude apart, so this halves their ratio.
      long middle = Math.max(failed + 1, (long) Math.sqrt((double) failed * enough));
      long guess = Math.min(middle, HeapOptions.MAX_WORDS);
      Outcome outcome = guess > failed ? attempt(collector, guess) : Outcome.UNKNOWN;
      if (outcome == Outcome.UNKNOWN) {
        break;
      }
      enough = outcome == Outcome.FINISHES ? guess : enough;
      failed = outcome == Outcome.FAILS ? Math.max(guess, proven(collector) - 1) : failed;
    }
    long least = proven(collector);
    while (least < enough && least <= HeapOptions.MAX_WORDS) {
      Outcome outcome = attempt(collector, least);
      if (outcome != Outcome.FAILS) {
        enough = outcome == Outcome.FINISHES ? least : enough;
        break;
      }
      least = Math.max(proven(collector), nextSize(collector, least));
    }
    return new Bounds(
        Math.min(least, enough),
        enough > HeapOptions.MAX_WORDS ? OptionalInt.empty() : OptionalInt.of((int) enough));
  }

  /** A size in which everything that the run allocates fits at once. */
  private long ample(Algorithm collector) {
    return Math.max(
        HeapOptions.MIN_WORDS,
        switch (collector) {
          case NONE, REFCOUNT, MARK_SWEEP -> allocated;
          case COPYING -> 2 * allocated;
          case GENERATIONAL -> 5 * allocated;
        });
  }

  /** Every smaller heap is known to fail. */
  private long proven(Algorithm collector) {
    return Math.max(
        HeapOptions.MIN_WORDS,
        switch (collector) {
          case NONE -> allocated;
          case REFCOUNT -> Math.max(needed, neededWithCycles);
          case MARK_SWEEP -> needed;
          case COPYING -> 2 * needed;
          case GENERATIONAL -> 5 * Math.max(Math.ceilDiv(needed, 3), largest);
        });
  }

  /** The generational collector works alike in sizes that have the same fifth. */
  private static long nextSize(Algorithm collector, long words) {
    return collector == Algorithm.GENERATIONAL ? words / 5 * 5 + 5 : words + 1;
  }

  private Outcome attempt(Algorithm collector, long words) {
    if (budget < steps) {
      return Outcome.UNKNOWN;
    }
    try {
      Attempt attempt =
          runs.run(options.with(collector).withWords((int) words), new Meter(collector));
      budget -= attempt.steps() + COST_OF_STARTING;
      return HeapRuns.ranOutOfHeap(attempt)
          ? Outcome.FAILS
          : attempt.hitLimit() ? Outcome.UNKNOWN : Outcome.FINISHES;
    } catch (BudgetSpent spent) {
      return Outcome.UNKNOWN;
    }
  }

  /** Charges a run's collections to the budget, and learns from its failure. */
  private final class Meter implements HeapWatcher {
    private final Algorithm collector;
    private Optional<HeapSurvey> heap = Optional.empty();

    Meter(Algorithm collector) {
      this.collector = collector;
    }

    @Override
    public void opened(HeapSurvey opened) {
      heap = Optional.of(opened);
    }

    @Override
    public void collected(Extent extent) {
      boolean whole = extent == Extent.FULL && collector != Algorithm.REFCOUNT;
      budget -= heap.orElseThrow().rootWords() + heap.orElseThrow().used() / (whole ? 1 : 16) + 16;
      if (budget < 0) {
        throw new BudgetSpent();
      }
    }

    @Override
    public void failed(Shortage shortage) {
      needed = Math.max(needed, shortage.live() + shortage.size());
      if (collector == Algorithm.REFCOUNT) {
        neededWithCycles = Math.max(neededWithCycles, shortage.used() + shortage.size());
      }
    }
  }
}
