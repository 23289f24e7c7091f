package stagebook.kernel.excerpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import stagebook.compiler.shape.SourceText;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Deals out rows and lines among the parts of a program. */
final class RowExcerpts {
  private RowExcerpts() {}

  /**
   * A row with no source goes with the row above it, or if it {@code heads} others, with those. A
   * {@code gap} stands between rows that were not neighbours.
   */
  static <R> Map<Integer, List<R>> of(
      List<R> rows, Function<R, Span> spanOf, Predicate<R> heads, R gap, Division division) {
    int[] parts = new int[rows.size()];
    int part = division.partOf(Span.NONE);
    int waiting = -1;
    boolean placed = false;
    for (int at = 0; at < rows.size(); at++) {
      Job.checkpoint();
      Span span = spanOf.apply(rows.get(at));
      if (span.isNone()) {
        // What a heading is followed by decides: rows with a source, or rows with none.
        if (!heads.test(rows.get(at))) {
          waiting = -1;
        } else if (waiting < 0) {
          waiting = at;
        }
      } else {
        part = division.partOf(span);
        Arrays.fill(parts, waiting < 0 ? at : waiting, at, part);
        waiting = -1;
        placed = true;
      }
      parts[at] = part;
    }
    Map<Integer, List<R>> dealt = new HashMap<>();
    for (int at = 0; placed && at < rows.size(); at++) {
      List<R> kept = dealt.computeIfAbsent(parts[at], first -> new ArrayList<>());
      if (!kept.isEmpty() && parts[at - 1] != parts[at]) {
        kept.add(gap);
      }
      kept.add(rows.get(at));
    }
    return dealt;
  }

  /** A line goes to each part that has a word on it, and a blank one only between two such. */
  static Map<Integer, SourceText> of(SourceText source, Division division) {
    Map<Integer, List<Span>> dealt = new HashMap<>();
    List<Span> blanks = new ArrayList<>();
    List<Integer> above = List.of();
    for (Span line : source.lines()) {
      Job.checkpoint();
      String code = line.code();
      List<Integer> parts =
          IntStream.range(0, code.length())
              .filter(at -> !Character.isWhitespace(code.charAt(at)))
              .mapToObj(at -> division.partOf(line.source().span(line.start() + at, line.end())))
              .distinct()
              .toList();
      if (parts.isEmpty()) {
        blanks.add(line);
        continue;
      }
      for (int part : parts) {
        List<Span> kept = dealt.computeIfAbsent(part, first -> new ArrayList<>());
        kept.addAll(above.contains(part) ? blanks : List.of());
        kept.add(line);
      }
      blanks.clear();
      above = parts;
    }
    Map<Integer, SourceText> texts = new HashMap<>();
    dealt.forEach((part, lines) -> texts.put(part, new SourceText(lines, source.spelling())));
    return texts;
  }
}
