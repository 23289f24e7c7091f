package stagebook.compiler.program;

import java.util.Optional;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.ValueText;

/**
 * What a finished run shows in its language.
 *
 * @param value the program's value as the language writes it, or empty
 * @param closingOutput what a run from a file prints last, such as Minila's environment
 * @param result what a cell shows as its result
 * @param exactValue the value with what its language hides, such as a ref's contents. Runs are
 *     compared by this
 */
public record Ending(
    String value, String closingOutput, Optional<Shape> result, String exactValue) {
  public static final Ending NOTHING = of("");

  public Ending(String value, String closingOutput, Optional<Shape> result) {
    this(value, closingOutput, result, value);
  }

  /** An ending whose value, unless it is empty, is the cell's result. */
  public static Ending of(String value) {
    return new Ending(
        value, "", value.isEmpty() ? Optional.empty() : Optional.of(new ValueText(value)));
  }
}
