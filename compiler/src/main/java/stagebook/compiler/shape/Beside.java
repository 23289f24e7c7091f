package stagebook.compiler.shape;

import java.util.List;
import java.util.stream.Stream;

/**
 * A view that is read beside its program's source, and linked to it. A format that cannot link
 * shows only the view.
 *
 * @param remarks what stands under both
 */
public record Beside(SourceText source, Shape view, List<Shape> remarks) implements Shape {
  /** The first part of a group goes beside the source, and the others under the two. */
  public static Beside of(SourceText source, Shape shape) {
    return shape instanceof Group(String title, Group.Layout layout, List<Shape> parts)
        ? new Beside(source, parts.getFirst(), parts.subList(1, parts.size()))
        : new Beside(source, shape, List.of());
  }

  public Shape withoutSource() {
    return remarks.isEmpty()
        ? view
        : Group.of(Stream.concat(Stream.of(view), remarks.stream()).toList());
  }
}
