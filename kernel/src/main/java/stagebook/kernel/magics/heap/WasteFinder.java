package stagebook.kernel.magics.heap;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import java.util.List;
import stagebook.compiler.shape.GcReport.Collection;
import stagebook.compiler.shape.Occupancy.Bar;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.Shortage;
import stagebook.vm.run.HeapOptions;

/**
 * Draws the heap after the collection that leaves the most garbage, or failing that the most free
 * words outside the largest gap. If no collection runs, it draws the run's end.
 */
final class WasteFinder implements GcLog.Inspector {
  private final HeapOptions options;
  private Bar bar;
  private long worst = -1;

  WasteFinder(HeapOptions options) {
    this.options = options;
    this.bar = new Bar(options.collector().key(), List.of(), "no collection ends");
  }

  Bar bar() {
    return bar;
  }

  @Override
  public void finished(Collection collection, int size, HeapSurvey heap) {
    int garbage = collection.after() - collection.live();
    HeapSurvey.Gaps gaps = collection.gaps();
    long waste = (long) garbage * options.words() + gaps.words() - gaps.largest();
    if (waste > worst) {
      worst = waste;
      draw(
          heap,
          heap.live(),
          "after collection " + number(collection.number()) + ": " + told(garbage, gaps));
    }
  }

  void ended(GcLog log) {
    if (worst < 0 && log.shortage().filter(Shortage::overflowed).isEmpty()) {
      log.heap()
          .ifPresent(
              heap -> {
                HeapSurvey.Reached live = heap.liveNow();
                draw(
                    heap,
                    live,
                    "at the end: " + count(heap.used() - live.words(), "word") + " of garbage");
              });
    }
  }

  private String told(int garbage, HeapSurvey.Gaps gaps) {
    String scattered =
        gaps.count() <= 1
            ? "no fragmentation"
            : "%s free words in %s gaps, the largest of %s"
                .formatted(number(gaps.words()), number(gaps.count()), number(gaps.largest()));
    return switch (options.collector()) {
      case NONE, MARK_SWEEP -> scattered;
      case REFCOUNT ->
          garbage == 0
              ? "no dead cycle; " + scattered
              : "dead cycles hold " + count(garbage, "word");
      case COPYING -> "no gaps; one half idle";
      case GENERATIONAL ->
          garbage == 0 ? "no gaps; the reserve idle" : count(garbage, "word") + " of old garbage";
    };
  }

  private void draw(HeapSurvey heap, HeapSurvey.Reached live, String remark) {
    bar = new Bar(bar.label(), Bars.of(heap, live.objects(), 0, options.words()), remark);
  }
}
