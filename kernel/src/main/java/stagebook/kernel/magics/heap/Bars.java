package stagebook.kernel.magics.heap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import stagebook.compiler.shape.Occupancy.Stretch;
import stagebook.vm.heap.HeapSurvey;

/** Sums a heap's words up in stretches, no more of them than a bar has room for. */
final class Bars {
  private static final int MOST_STRETCHES = 300;

  private Bars() {}

  /** The words from {@code start} up to {@code end}, of whose objects some are {@code live}. */
  static List<Stretch> of(HeapSurvey heap, BitSet live, int start, int end) {
    int width = Math.ceilDiv(end - start, MOST_STRETCHES);
    List<Stretch> stretches = new ArrayList<>();
    int low = start;
    for (HeapSurvey.Part part : heap.parts()) {
      if (part.end() > low && part.start() < end) {
        int high = Math.min(end, part.end());
        stretches.addAll(ofPart(heap, live, low, high, width));
        low = high;
      }
    }
    return stretches;
  }

  private static List<Stretch> ofPart(HeapSurvey heap, BitSet live, int low, int high, int width) {
    int[] liveWords = new int[Math.ceilDiv(high - low, width)];
    int[] deadWords = new int[liveWords.length];
    heap.forEachObject(
        object -> {
          int[] tally = live.get(object) ? liveWords : deadWords;
          int end = Math.min(high, object + heap.size(object));
          for (int at = Math.max(low, object); at < end; at++) {
            tally[(at - low) / width]++;
          }
        });
    List<Stretch> stretches = new ArrayList<>();
    for (int at = 0; at < liveWords.length; at++) {
      int start = low + at * width;
      Stretch next =
          new Stretch(start, Math.min(width, high - start), liveWords[at], deadWords[at], at == 0);
      stretches.add(
          at > 0 && alike(stretches.getLast(), next) ? join(stretches.removeLast(), next) : next);
    }
    return stretches;
  }

  private static boolean alike(Stretch one, Stretch other) {
    return (long) one.live() * other.words() == (long) other.live() * one.words()
        && (long) one.garbage() * other.words() == (long) other.garbage() * one.words();
  }

  private static Stretch join(Stretch first, Stretch second) {
    return new Stretch(
        first.start(),
        first.words() + second.words(),
        first.live() + second.live(),
        first.garbage() + second.garbage(),
        first.opensPart());
  }
}
