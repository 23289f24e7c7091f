package stagebook.kernel.magics.moments;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * The line that {@code --line} names.
 *
 * @param module the module that has it, or empty
 * @param own the program's own text
 */
record SourceLine(String module, int number, Source own) {
  static SourceLine of(ParsedArguments given, Source own) {
    String place = given.value(Moments.LINE).orElseThrow();
    int colon = place.lastIndexOf(':');
    ParsedArguments bare = given.with(Moments.LINE, place.substring(colon + 1));
    int number = (int) bare.number(Moments.LINE, 0, 1, Integer.MAX_VALUE);
    return new SourceLine(place.substring(0, Math.max(0, colon)), number, own);
  }

  /**
   * The text in which to look for it, given the spans of the program's code. A line that has no
   * code in the cell itself may be one of a function from an earlier cell, or of a module.
   */
  Optional<Source> textAmong(List<Span> spans) {
    checkModule(spans);
    return candidates(spans).stream()
        .filter(span -> span.line() == number)
        .map(Span::source)
        .min(Comparator.comparing(text -> !text.equals(own)));
  }

  /** The nearest line on which something starts, the later one of two. A brace does not count. */
  Optional<Span> nearest(List<Span> spans) {
    return candidates(spans).stream()
        .filter(span -> !isBrace(span))
        .min(
            Comparator.comparing((Span span) -> !span.source().equals(own))
                .thenComparingInt(span -> Math.abs(span.line() - number))
                .thenComparingInt(span -> -span.line()));
  }

  /** The end of a block has code on some machines, but is no step of an interpreter. */
  static boolean isBrace(Span span) {
    return span.end() - span.start() == 1 && span.text().equals("}");
  }

  @Override
  public String toString() {
    return "line " + number + (module.isEmpty() ? "" : " of " + module);
  }

  private List<Span> candidates(List<Span> spans) {
    return spans.stream()
        .filter(span -> module.isEmpty() || span.source().name().equals(module))
        .toList();
  }

  private void checkModule(List<Span> spans) {
    List<String> names =
        spans.stream()
            .filter(span -> !span.source().isPlainCell())
            .map(span -> span.source().name())
            .distinct()
            .toList();
    if (!module.isEmpty() && !names.contains(module)) {
      throw Rejected.usage(
          "this program has no module called " + Words.quote(module),
          names.size() < 2 ? "give --line only a number" : "it has " + Words.list(names, "and"));
    }
  }
}
