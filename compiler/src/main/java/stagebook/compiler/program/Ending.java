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
 */
public record Ending(String value, String closingOutput, Optional<Shape> result) {
  public static final Ending NOTHING = of("");

  /** An ending whose value, unless it is empty, is the cell's result. */
  public static Ending of(String value) {
    return new Ending(
        value, "", value.isEmpty() ? Optional.empty() : Optional.of(new ValueText(value)));
  }
}
