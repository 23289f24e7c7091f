package stagebook.kernel.magics.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.Chart.Point;
import stagebook.vm.heap.HeapSurvey;

/**
 * The words in use and the words live over a run, whose clock is the words allocated so far. A long
 * run is thinned out as it goes, so the chart stays small.
 */
final class Timeline {
  private static final int MOST_POINTS = 256;

  // Finding the live words means a walk, so all walks together get only so many words to look at.
  private static final long FREE_WALKING = 4_000_000;
  private static final long WALKING_PER_WORD = 8;

  /** One collection, or several in a row, from their highest peak to their lowest trough. */
  private record Drop(long time, int from, int to) {
    Drop join(Drop next) {
      return new Drop(next.time, Math.max(from, next.from), Math.min(to, next.to));
    }
  }

  private final List<Drop> drops = new ArrayList<>();
  private final List<Point> live = new ArrayList<>();
  private long collections;
  private long collectionsPerDrop = 1;
  private long stride = 1;
  private long walked;
  private int mostLive;
  private OptionalInt usedAtStart = OptionalInt.empty();

  /** Takes a sample if one is due. */
  void requested(long time, HeapSurvey heap) {
    if (usedAtStart.isEmpty()) {
      usedAtStart = OptionalInt.of(heap.used());
    }
    if (isDue(time) && walked <= FREE_WALKING + WALKING_PER_WORD * time) {
      int words = heap.live().words();
      walked += words + heap.rootWords();
      liveAt(time, words);
    }
  }

  /** Notes a count of the live words that is known anyway. */
  void liveAt(long time, int words) {
    mostLive = Math.max(mostLive, words);
    if (!isDue(time)) {
      return;
    }
    live.add(new Point(time, words));
    if (live.size() > MOST_POINTS) {
      stride = Math.max(2 * stride, 2 * time / MOST_POINTS);
      List<Point> dense = List.copyOf(live);
      live.clear();
      dense.forEach(point -> liveAt(point.x(), (int) point.y()));
    }
  }

  void collected(long time, int before, int after) {
    Drop drop = new Drop(time, before, after);
    drops.add(collections++ % collectionsPerDrop == 0 ? drop : drops.removeLast().join(drop));
    if (drops.size() == MOST_POINTS && collections % collectionsPerDrop == 0) {
      for (int at = 0; at < MOST_POINTS / 2; at++) {
        drops.set(at, drops.get(2 * at).join(drops.get(2 * at + 1)));
      }
      drops.subList(MOST_POINTS / 2, MOST_POINTS).clear();
      collectionsPerDrop *= 2;
    }
  }

  /** The most live words that any sample has seen. */
  int mostLive() {
    return mostLive;
  }

  /** The words in use at the first request, if there has been one. */
  OptionalInt usedAtStart() {
    return usedAtStart;
  }

  /** The chart of a run that ends at {@code time}, with so many words in use and live. */
  Chart chart(int preloaded, long time, int used, int liveAtEnd) {
    List<Point> inUse = new ArrayList<>(List.of(new Point(0, preloaded)));
    for (Drop drop : drops) {
      inUse.addAll(List.of(new Point(drop.time, drop.from), new Point(drop.time, drop.to)));
    }
    inUse.add(new Point(time, used));
    List<Point> reached = new ArrayList<>(live);
    reached.add(new Point(time, liveAtEnd));
    Chart.Series taken = new Chart.Series("in use", false, inUse);
    return new Chart(
        "",
        "words allocated",
        new Point(time, taken.most()),
        List.of(taken, new Chart.Series("live", true, reached)),
        collectionsPerDrop == 1 ? drops.stream().map(Drop::time).toList() : List.of(),
        false);
  }

  private boolean isDue(long time) {
    return live.isEmpty() || time >= live.getLast().x() + stride;
  }
}
