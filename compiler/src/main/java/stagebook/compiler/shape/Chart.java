package stagebook.compiler.shape;

import java.util.List;
import java.util.stream.Collectors;
import stagebook.vm.base.Words;

/**
 * Quantities against another, from 0 on both axes.
 *
 * @param across what the horizontal axis counts
 * @param corner the largest values on the axes, so that charts can share a scale
 * @param events the places along the axis where something happened; the first is number 1
 * @param small whether it is one of several in a row
 */
public record Chart(
    String title,
    String across,
    Point corner,
    List<Series> series,
    List<Long> events,
    boolean small)
    implements Shape {
  /** A value {@code y} at {@code x}. */
  public record Point(long x, long y) {}

  /** Points that a line joins. The area under it may be filled. */
  public record Series(String name, boolean filled, List<Point> points) {
    public long most() {
      return points.stream().mapToLong(Point::y).max().orElse(0);
    }
  }

  /** What it shows, for those who cannot see it. */
  public String inWords() {
    return (title.isEmpty() ? "" : title + ": ")
        + series.stream()
            .map(each -> "up to " + Words.number(each.most()) + " " + each.name())
            .collect(Collectors.joining(", "));
  }
}
