package stagebook.vm.run;

import java.util.LinkedHashSet;
import java.util.SequencedSet;
import java.util.stream.IntStream;

/**
 * The addresses or registers that watched steps wrote last. A snapshot shows those even where it
 * leaves out their neighbours, so that a store into a long array is seen.
 */
public final class RecentWrites {
  private static final int MOST = 8;

  private final SequencedSet<Integer> places = new LinkedHashSet<>();

  public void add(int place) {
    places.addLast(place);
    if (places.size() > MOST) {
      places.removeFirst();
    }
  }

  /** Those from {@code low} up to, but without, {@code end}. */
  public IntStream within(int low, int end) {
    return places.stream().mapToInt(place -> place).filter(place -> place >= low && place < end);
  }
}
