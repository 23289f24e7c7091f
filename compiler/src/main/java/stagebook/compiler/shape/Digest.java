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
  /** The others are the remaining parts, by identity: to compare tables would make every row. */
  public static Digest of(Group whole, List<? extends Shape> foremost) {
    Set<Shape> shown = Collections.newSetFromMap(new IdentityHashMap<>());
    shown.addAll(foremost);
    return new Digest(
        whole,
        List.copyOf(foremost),
        whole.parts().stream().filter(part -> !shown.contains(part)).toList());
  }

  public static Digest of(List<? extends Shape> parts, Shape... foremost) {
    return of(Group.of(parts), List.of(foremost));
  }

  /** A report whose parts are all foremost. */
  public static Digest of(Group whole) {
    return of(whole, whole.parts());
  }
}
