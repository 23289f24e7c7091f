package stagebook.compiler.shape;

import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.Span;

/**
 * One row of a table, and the source that it stands for.
 *
 * @param wide whether its one cell runs across all columns, as a heading or a gap does
 */
public record Row(List<Cell> cells, Span span, Mark mark, boolean wide) {
  public static Row of(Span span, List<Cell> cells) {
    return new Row(cells, span, Mark.NONE, false);
  }

  public static Row of(Span span, String... texts) {
    return of(span, Arrays.stream(texts).map(Cell::of).toList());
  }

  public static Row of(String... texts) {
    return of(Span.NONE, texts);
  }

  public static Row of(Cell... cells) {
    return of(Span.NONE, List.of(cells));
  }

  public static Row heading(Span span, String text) {
    return new Row(List.of(Cell.of(text)), span, Mark.NONE, true);
  }

  /** Stands where rows are left out, and says so. */
  public static Row gap(String text) {
    return heading(Span.NONE, text).marked(Mark.FAINT);
  }

  public Row marked(Mark newMark) {
    return new Row(cells, span, newMark, wide);
  }
}
