package stagebook.compiler.program;

/** The first thing in which a run differs from its reference. */
public sealed interface RunDifference {
  /** One fails or never ends, and the other does not. */
  record InEnding() implements RunDifference {}

  record InOutput() implements RunDifference {}

  record InValue() implements RunDifference {}

  /** A variable or an element, and what each run left in it. */
  record InVariable(String name, String expected, String found) implements RunDifference {}
}
