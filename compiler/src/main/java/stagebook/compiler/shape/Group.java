package stagebook.compiler.shape;

import java.util.List;

/** Several shapes that are shown as one. The title may be empty. */
public record Group(String title, Layout layout, List<Shape> parts) implements Shape {
  /** How the parts are arranged where there is a choice. */
  public enum Layout {
    STACKED,
    SIDE_BY_SIDE,
    /** Behind the title, until the reader opens it. */
    FOLDED,
    /** Tables with the same columns, as boxes on top of each other: a stack's frames. */
    PILE
  }

  public static Group of(Shape... parts) {
    return of(List.of(parts));
  }

  public static Group of(List<? extends Shape> parts) {
    return new Group("", Layout.STACKED, List.copyOf(parts));
  }
}
