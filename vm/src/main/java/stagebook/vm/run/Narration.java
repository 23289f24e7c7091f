package stagebook.vm.run;

import java.util.OptionalInt;
import stagebook.vm.base.Words;

/** What interpreters say of their steps, so that all languages word them alike. */
public final class Narration {
  public static final String NOTHING = "Do nothing.";
  public static final String NEW_LINE = "End the line.";

  private Narration() {}

  /** A literal, which its language calls a constant or a number. */
  public static String literal(String noun, Object value) {
    return "The " + noun + " " + value + " is its own value.";
  }

  public static String value(String expression, Object value) {
    return expression + " is " + value + ".";
  }

  public static String operation(Object left, String symbol, Object right, Object value) {
    return value(left + " " + symbol + " " + right, value);
  }

  public static String read(String place, Object value) {
    return "Read " + value + " from " + place + ".";
  }

  public static String set(String place, Object value) {
    return "Set " + place + " to " + value + ".";
  }

  public static String declare(String name) {
    return "Make " + name + ", which starts at 0.";
  }

  public static String declareArray(String name, int elements) {
    return "Make " + name + ", with " + Words.count(elements, "element") + ".";
  }

  public static String print(Object value) {
    return "Print " + value + ".";
  }

  public static String call(String function) {
    return "Call " + function + " in a new frame.";
  }

  public static String leave(String function, OptionalInt value) {
    return "Drop the frame of "
        + function
        + (value.isPresent() ? ", whose value is " + value.getAsInt() + "." : ".");
  }

  public static String caseTest(int subject, int value) {
    return "The subject is "
        + subject
        + ", so "
        + (subject == value ? "run" : "skip")
        + " case "
        + value
        + ".";
  }

  /** The two ways that a test can send a run. */
  public record Choice(String ifTrue, String ifFalse) {
    public static final Choice LOOP = new Choice("run the body", "leave the loop");

    public String given(Object condition, boolean holds) {
      return "The condition is " + condition + ", so " + (holds ? ifTrue : ifFalse) + ".";
    }
  }
}
