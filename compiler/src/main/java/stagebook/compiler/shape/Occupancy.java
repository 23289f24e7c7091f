package stagebook.compiler.shape;

import java.util.List;

/** Heaps seen from afar, each as a bar that shows where live data, garbage and free words lie. */
public record Occupancy(String title, List<Bar> bars) implements Shape {
  /** Consecutive words, from left to right. */
  public record Bar(String label, List<Stretch> stretches, String remark) {
    public int words() {
      return stretches.stream().mapToInt(Stretch::words).sum();
    }
  }

  /**
   * Some words, of which so many are live and so many garbage.
   *
   * @param opensPart whether a part of the heap, such as the nursery, starts here
   */
  public record Stretch(int start, int words, int live, int garbage, boolean opensPart) {}
}
