package stagebook.kernel.magics.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.GcReport.Collection;
import stagebook.vm.heap.Action;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.heap.Shortage;
import stagebook.vm.run.HeapOptions;

/** Counts a run's allocations and what its collections do, and lists the first of those. */
final class GcLog implements HeapWatcher {
  /** Takes a closer look at some collections. */
  interface Inspector {
    Inspector NONE = new Inspector() {};

    /** Told before a collection, and says whether it wants to hear of that one even if unlisted. */
    default boolean starting(long number, HeapSurvey heap) {
      return false;
    }

    default void acting(Action action) {}

    /** Told after a collection that ran to make room for {@code size} words. */
    default void finished(Collection collection, int size, HeapSurvey heap) {}
  }

  private final HeapOptions options;
  private final Sites sites;
  private final Inspector inspector;
  private final Timeline timeline = new Timeline();
  private final List<Collection> listed = new ArrayList<>();
  private Optional<HeapSurvey> survey = Optional.empty();
  private Optional<Shortage> shortage = Optional.empty();
  private long allocated;
  private long objects;
  private long count;
  private long traced;
  private long longestPause;
  private int largest;

  // The request at hand, and the collection that it has caused.
  private int size;
  private int site;
  private Optional<Tally> running = Optional.empty();

  /** What one collection has done so far. */
  private static final class Tally {
    final int before;
    final boolean wanted;
    final List<Integer> visited = new ArrayList<>();
    final SortedSet<Integer> lowestFreed = new TreeSet<>();
    long traced;
    long swept;

    Tally(int before, boolean wanted) {
      this.before = before;
      this.wanted = wanted;
    }

    void trace(int object, int words) {
      traced += words;
      if (visited.size() < GcReport.MOST_VISITED) {
        visited.add(object);
      }
    }

    void free(int object, int words) {
      swept += words;
      if (lowestFreed.size() < GcReport.MOST_VISITED || object < lowestFreed.getLast()) {
        lowestFreed.add(object);
      }
      if (lowestFreed.size() > GcReport.MOST_VISITED) {
        lowestFreed.removeLast();
      }
    }
  }

  GcLog(HeapOptions options, Sites sites, Inspector inspector) {
    this.options = options;
    this.sites = sites;
    this.inspector = inspector;
  }

  @Override
  public boolean wantsActions() {
    return true;
  }

  @Override
  public void opened(HeapSurvey heap) {
    survey = Optional.of(heap);
  }

  @Override
  public void requested(int words, int instruction) {
    size = words;
    site = instruction;
    largest = Math.max(largest, words);
    timeline.requested(allocated, survey.orElseThrow());
  }

  @Override
  public void allocated(int words) {
    allocated += words;
    objects++;
  }

  @Override
  public void collecting() {
    HeapSurvey heap = survey.orElseThrow();
    boolean wanted = inspector.starting(count + 1, heap) || count < GcReport.MOST_LISTED;
    running = Optional.of(new Tally(heap.used(), wanted));
  }

  @Override
  public void acting(Action action) {
    if (running.isEmpty()) {
      return;
    }
    Tally tally = running.get();
    inspector.acting(action);
    switch (action) {
      case Action.Mark(int object, int words) -> tally.trace(object, words);
      case Action.Move(int object, int words, int copy) -> tally.trace(object, words);
      case Action.Unmark(int object, int words) -> tally.swept += words;
      case Action.Free(int object, int words) -> tally.free(object, words);
      default -> {}
    }
  }

  @Override
  public void collected(Extent extent) {
    HeapSurvey heap = survey.orElseThrow();
    Tally tally = running.orElseThrow();
    running = Optional.empty();
    count++;
    traced += tally.traced;
    longestPause = Math.max(longestPause, tally.traced + tally.swept);
    timeline.collected(allocated, tally.before, heap.used());
    if (!tally.wanted) {
      return;
    }
    boolean counting = options.collector() == HeapOptions.Algorithm.REFCOUNT;
    int live = counting || extent == Extent.MINOR ? heap.live().words() : heap.used();
    timeline.liveAt(allocated, live);
    Collection collection =
        new Collection(
            count,
            extent,
            sites.requesting(heap, site),
            tally.before,
            heap.used(),
            live,
            tally.traced,
            tally.traced + tally.swept,
            heap.gaps(),
            List.copyOf(counting ? tally.lowestFreed : tally.visited));
    listed.add(collection);
    inspector.finished(collection, size, heap);
  }

  @Override
  public void failed(Shortage why) {
    shortage = Optional.of(why);
  }

  /** Once the run is over. */
  Chart chart() {
    // A collection that is still running has overflowed, and its copies do not count.
    int used = running.map(tally -> tally.before).or(() -> survey.map(HeapSurvey::used)).orElse(0);
    int live =
        shortage
            .map(Shortage::live)
            .orElseGet(() -> survey.map(heap -> heap.liveNow().words()).orElse(0));
    return timeline.chart(preloaded(), allocated, used, live);
  }

  Optional<HeapSurvey> heap() {
    return survey;
  }

  Optional<Shortage> shortage() {
    return shortage;
  }

  List<Collection> listed() {
    return listed;
  }

  long allocated() {
    return allocated;
  }

  /** The words of the values that were loaded with the code. */
  int preloaded() {
    return timeline.usedAtStart().orElseGet(() -> survey.map(HeapSurvey::used).orElse(0));
  }

  long objects() {
    return objects;
  }

  long count() {
    return count;
  }

  /** The words marked or copied by all collections. */
  long traced() {
    return traced;
  }

  long longestPause() {
    return longestPause;
  }

  /** The size of the largest object that the run asked for. */
  int largest() {
    return largest;
  }

  /** No fewer words than these were ever live at once. */
  int mostLive() {
    return timeline.mostLive();
  }
}
