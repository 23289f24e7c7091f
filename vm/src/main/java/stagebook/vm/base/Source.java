package stagebook.vm.base;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A named text: a file or a cell. Two sources are the same only if they are one object, because two
 * cells may hold the same text.
 */
public final class Source {
  /** The name of a cell's text. */
  public static final String CELL = "cell";

  /** Where things stand that nobody wrote. */
  public static final Source NONE = of("", "");

  private final String name;
  private final String text;
  private final String code;
  private final int[] lineStarts;
  // Shared by all that is made of one cell's text.
  private final AtomicBoolean earlier;

  private Source(String name, String text, String code, int[] lineStarts, AtomicBoolean earlier) {
    this.earlier = earlier;
    this.name = name;
    this.text = text;
    this.code = code;
    this.lineStarts = lineStarts;
  }

  /** A source whose lines end in a line feed, whatever they ended in before. */
  public static Source of(String name, String raw) {
    int marks = 0;
    while (raw.startsWith("\uFEFF", marks)) {
      marks++;
    }
    String unmarked = raw.substring(marks);
    String text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    return new Source(name, text, Typography.plain(text), lineStarts(text), new AtomicBoolean());
  }

  /** The same text, of which readers see only the given parts. A cell hides its magics so. */
  public Source keeping(List<Span> parts) {
    char[] kept = new char[code.length()];
    for (int at = 0; at < kept.length; at++) {
      kept[at] = code.charAt(at) == '\n' ? '\n' : ' ';
    }
    for (Span part : parts) {
      code.getChars(part.start(), part.end(), kept, part.start());
    }
    return new Source(name, text, new String(kept), lineStarts, earlier);
  }

  /** The same text under another name. */
  public Source named(String newName) {
    return new Source(newName, text, code, lineStarts, earlier);
  }

  /** Says that another cell has started, whose errors must not seem to point into its own text. */
  public void becomeEarlier() {
    earlier.set(true);
  }

  /** What a message calls it. */
  String label() {
    return isPlainCell() && earlier.get() ? "earlier " + name : name;
  }

  /** Whether it is a notebook's cell that has no name of its own. */
  public boolean isPlainCell() {
    return name.equals(CELL);
  }

  public String name() {
    return name;
  }

  /** The text as its author sees it. */
  public String text() {
    return text;
  }

  /** The text as a reader sees it: of the same length, with plain blanks and no magics. */
  public String code() {
    return code;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** The line, from 1, that holds an offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A line, counted from 1, without its line feed. */
  public Span line(int number) {
    int end = number < lineStarts.length ? lineStarts[number] - 1 : text.length();
    return span(lineStarts[number - 1], end);
  }

  private static int[] lineStarts(String text) {
    int lines = 1;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    int[] starts = new int[lines];
    for (int line = 1; line < lines; line++) {
      starts[line] = text.indexOf('\n', starts[line - 1]) + 1;
    }
    return starts;
  }

  @Override
  public String toString() {
    return name;
  }
}
