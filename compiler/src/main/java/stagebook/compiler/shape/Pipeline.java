package stagebook.compiler.shape;

import java.util.List;

/** Stages of one program side by side, in which things with the same source belong together. */
public record Pipeline(String title, List<Stage> stages) implements Shape {
  /**
   * One stage.
   *
   * @param words whether its items are single words, as tokens are, rather than whole constructs
   */
  public record Stage(String name, Shape shape, boolean words) {}
}
