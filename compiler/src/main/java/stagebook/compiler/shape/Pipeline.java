package stagebook.compiler.shape;

import java.util.List;

/** Stages of one program side by side, in which things with the same source belong together. */
public record Pipeline(String title, List<Stage> stages) implements Shape {
  /**
   * One stage.
   *
   * @param words whether its items are single words, as tokens are, rather than whole constructs
   */
  public record Stage(String name, Shape shape, boolean words) {
    /** A stage of whole constructs, under the shape's own title if that has one. */
    public static Stage of(String name, Shape shape) {
      String title = titleOf(shape);
      return new Stage(title.isEmpty() ? name : title, shape, false);
    }

    private static String titleOf(Shape shape) {
      return switch (shape) {
        case Tree tree -> tree.title();
        case Table table -> table.title();
        case Lines lines -> lines.title();
        case Proof proof -> proof.title();
        case Group group
            when group.title().isEmpty()
                && !group.parts().isEmpty()
                && group.parts().getFirst() instanceof Table first ->
            first.title();
        case Group group -> group.title();
        default -> "";
      };
    }
  }
}
