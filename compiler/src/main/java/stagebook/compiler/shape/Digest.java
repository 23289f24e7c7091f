package stagebook.compiler.shape;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * A long report, arranged for a screen. Every other format tells the {@code whole} as it is.
 *
 * @param foremost the parts that a screen shows first
 * @param others those that follow, folded if they are long
 */
public record Digest(Group whole, List<Shape> foremost, List<Shape> others) implements Shape {
  /** The others are the remaining parts. */
  public static Digest of(Group whole, List<? extends Shape> foremost) {
    Set<Shape> shown = byIdentity(foremost);
    return new Digest(
        whole,
        List.copyOf(foremost),
        whole.parts().stream().filter(part -> !shown.contains(part)).toList());
  }

  public static Digest of(List<? extends Shape> parts, Shape... foremost) {
    return of(Group.of(parts), List.of(foremost));
  }

  /** The same report with other parts. Those that it had before keep their places. */
  public Digest with(List<Shape> parts) {
    return of(
        new Group(whole.title(), whole.layout(), parts),
        foremost.stream().filter(byIdentity(parts)::contains).toList());
  }

  /** A report whose parts are all foremost. */
  public static Digest of(Group whole) {
    return of(whole, whole.parts());
  }

  /** To compare tables by their contents would make every row. */
  private static Set<Shape> byIdentity(List<? extends Shape> shapes) {
    Set<Shape> set = Collections.newSetFromMap(new IdentityHashMap<>());
    set.addAll(shapes);
    return set;
  }
}
