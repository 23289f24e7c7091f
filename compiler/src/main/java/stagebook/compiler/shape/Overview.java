package stagebook.compiler.shape;

import java.util.List;
import java.util.function.Supplier;

/**
 * A view of a large program, which opens as the program's parts. A format that cannot fold shows
 * only the whole.
 *
 * @param open the index of the part that is unfolded at first
 * @param remarks what stands under the parts
 */
public record Overview(String title, Shape whole, List<Part> parts, int open, List<Shape> remarks)
    implements Shape {
  /**
   * A function, or some other stretch of the program.
   *
   * @param place its lines, or empty
   * @param view made only if there is room for it
   */
  public record Part(String name, String place, Supplier<Shape> view) {}
}
