package stagebook.compiler.shape;

import static java.util.stream.Collectors.joining;

import java.util.List;
import stagebook.vm.base.Span;

/**
 * One field of a table.
 *
 * @param share from 0 to 1, to be drawn as a bar or as heat; 0 draws nothing
 */
public record Cell(List<Part> parts, double share) {
  public static final Cell EMPTY = of(List.of());

  /**
   * A run of text.
   *
   * @param tip an explanation for whoever points at it, or empty
   * @param span its own source, if it is to be linked apart from its row
   */
  public record Part(String text, Mark mark, String tip, Span span) {
    public Part(String text, Mark mark, String tip) {
      this(text, mark, tip, Span.NONE);
    }

    public Part(String text, Mark mark) {
      this(text, mark, "");
    }

    public Part(String text) {
      this(text, Mark.NONE, "");
    }
  }

  public static Cell of(List<Part> parts) {
    return new Cell(parts, 0);
  }

  public static Cell of(String text) {
    return of(text, Mark.NONE);
  }

  public static Cell of(String text, Mark mark) {
    return text.isEmpty() ? EMPTY : of(List.of(new Part(text, mark)));
  }

  public static Cell of(long number) {
    return of(Long.toString(number));
  }

  public Cell withShare(double newShare) {
    return new Cell(parts, newShare);
  }

  public String text() {
    return parts.size() == 1
        ? parts.getFirst().text()
        : parts.stream().map(Part::text).collect(joining());
  }
}
