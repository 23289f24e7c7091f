package stagebook.compiler.shape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** The lines that a program was written in. They may come from several cells. */
public record SourceText(List<Span> lines, Spelling spelling) implements Shape {
  /**
   * Enough of a notation to colour it.
   *
   * @param lineComment what starts a comment to the end of the line, or empty
   */
  public record Spelling(List<String> keywords, String lineComment, BlockComments blockComments) {}

  /** All of {@code own} but its magics, after the lines of other sources that are mentioned. */
  public static SourceText of(Source own, Stream<Span> mentioned, Spelling spelling) {
    Map<Source, BitSet> earlier = new LinkedHashMap<>();
    mentioned
        .filter(span -> !span.isNone() && !span.source().equals(own))
        .forEachOrdered(
            span ->
                earlier
                    .computeIfAbsent(span.source(), source -> new BitSet())
                    .set(span.line(), span.after().line() + 1));
    List<Span> lines = new ArrayList<>();
    earlier.forEach(
        (source, numbers) -> numbers.stream().forEach(number -> lines.add(line(source, number))));
    int first = 1;
    int last = own.lineCount();
    while (first < last && own.line(first).code().isBlank()) {
      first++;
    }
    while (first < last && own.line(last).code().isBlank()) {
      last--;
    }
    IntStream.rangeClosed(first, last).forEach(number -> lines.add(line(own, number)));
    return new SourceText(lines, spelling);
  }

  /** Only the lines on which some of a span stands. */
  public SourceText within(Span span) {
    return new SourceText(
        lines.stream()
            .filter(line -> line.source().equals(span.source()))
            .filter(line -> line.end() > span.start() && line.start() < span.end())
            .toList(),
        spelling);
  }

  /** A line, less any magic that stands before its code. */
  public static Span line(Source source, int number) {
    Span line = source.line(number);
    int indent = line.code().length() - line.code().stripLeading().length();
    return line.text().substring(0, indent).contains("%")
        ? source.span(line.start() + indent, line.end())
        : line;
  }
}
