package stagebook.compiler.regex.show;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.regex.CharSet;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Mark;

/** Shows parts of a scanned text. */
final class ScanText {
  /** How many characters a step shows on each side of the match. */
  private static final int CONTEXT = 12;

  private final int[] input;

  ScanText(int[] input) {
    this.input = input;
  }

  /** The number of characters, without the end of the input. */
  int length() {
    return input.length - 1;
  }

  boolean isAscii() {
    return Arrays.stream(input, 0, length()).allMatch(c -> c < 128);
  }

  /** The start of what remains at a place. */
  String rest(int start) {
    return quoted(start, Math.max(start + 1, Math.min(length(), start + CONTEXT)));
  }

  String place(int offset) {
    long line = Arrays.stream(input, 0, offset).filter(c -> c == '\n').count() + 1;
    int start = offset;
    while (start > 0 && input[start - 1] != '\n') {
      start--;
    }
    return (line == 1 ? "" : "line " + line + ", ") + "column " + (offset - start + 1);
  }

  Cell tape(int start, int accepted, int place) {
    int from = Math.max(0, start - 2 * CONTEXT);
    int last = Math.max(place, input.length - 1);
    int to = afterDigits(Math.min(last, place + 2 * CONTEXT), last);
    return Cell.of(
        Stream.of(
                new Cell.Part((from > 0 ? "…" : "") + spell(from, start), Mark.FAINT),
                new Cell.Part(spell(start, accepted), Mark.GOOD),
                new Cell.Part(spell(accepted, place), Mark.CHANGED),
                new Cell.Part("▸", Mark.KEYWORD),
                new Cell.Part(spell(place, to)),
                new Cell.Part(to < last ? "…" : "", Mark.FAINT))
            .filter(part -> !part.text().isEmpty())
            .toList());
  }

  /** The text around a match, which is marked. */
  Cell around(int start, int end) {
    int last = Math.max(end, input.length - 1);
    boolean whole = last <= 3 * CONTEXT;
    int from = whole ? 0 : Math.max(0, start - CONTEXT);
    int to = whole ? last : afterDigits(Math.min(last, end + CONTEXT), last);
    return Cell.of(
        List.of(
            new Cell.Part((from > 0 ? "…" : "") + spell(from, start), Mark.FAINT),
            new Cell.Part(spell(start, end), Mark.CHANGED),
            new Cell.Part(spell(end, to)),
            new Cell.Part(to < last ? "…" : "", Mark.FAINT)));
  }

  /** Where to end a piece of the text so that it cuts no number, unless that is very long. */
  private int afterDigits(int end, int last) {
    int to = end;
    while (to > 0
        && to < Math.min(last, end + CONTEXT)
        && Character.isDigit(input[to - 1])
        && Character.isDigit(input[to])) {
      to++;
    }
    return to;
  }

  String quoted(int from, int to) {
    return "'" + spell(from, to) + "'";
  }

  /** A part of the input; a long one loses its middle. */
  String spell(int from, int to) {
    if (to - from > 3 * CONTEXT) {
      return spell(from, from + CONTEXT) + "…" + spell(to - CONTEXT, to);
    }
    return from == to ? "" : CharSet.spell(input, from, to);
  }
}
