package stagebook.compiler.shape;

/** A sentence or two for the reader. */
public record Note(Tone tone, String text) implements Shape {
  /** What kind of news it is. */
  public enum Tone {
    INFO,
    GOOD,
    WARNING,
    BAD
  }

  public static Note info(String text) {
    return new Note(Tone.INFO, text);
  }
}
