package stagebook.compiler.shape;

import java.util.List;
import java.util.function.IntFunction;

/**
 * An algorithm's run, such as a parser's or a scanner's, with a row for each step. A view shows the
 * table, and where it can, lets the reader go through it a step at a time.
 *
 * @param scenes what moves with the steps, made for as many of the first steps as a view shows
 */
public record Replay(Table steps, IntFunction<List<Scene>> scenes) implements Shape {
  public Replay(Table steps) {
    this(steps, count -> List.of());
  }
}
