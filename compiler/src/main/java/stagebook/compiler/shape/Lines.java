package stagebook.compiler.shape;

import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** A text form of a program, such as its source or an intermediate form. */
public record Lines(String title, List<Line> lines) implements Shape {
  /** One line, and the source that it came from. */
  public record Line(String text, Span span) {}

  public static Lines of(Source source) {
    int count = source.lineCount() - (source.text().endsWith("\n") ? 1 : 0);
    return new Lines(
        source.name(),
        IntStream.rangeClosed(1, count)
            .mapToObj(source::line)
            .map(line -> new Line(line.text(), line))
            .toList());
  }
}
