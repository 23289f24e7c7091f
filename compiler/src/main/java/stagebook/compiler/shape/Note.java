package stagebook.compiler.shape;

import java.util.Map;

/**
 * A sentence or two for the reader.
 *
 * @param facts the same for a program, as further keys of its JSON
 */
public record Note(Tone tone, String text, Map<String, Object> facts) implements Shape {
  /** What kind of news it is. */
  public enum Tone {
    INFO,
    GOOD,
    WARNING,
    BAD
  }

  public Note(Tone tone, String text) {
    this(tone, text, Map.of());
  }

  public static Note info(String text) {
    return new Note(Tone.INFO, text);
  }
}
