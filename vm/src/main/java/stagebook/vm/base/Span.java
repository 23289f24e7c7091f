package stagebook.vm.base;

/** The part of a source from {@code start} up to, but without, {@code end}. */
public record Span(Source source, int start, int end) {
  /** The span of something that nobody wrote, such as a program's set-up code. */
  public static final Span NONE = new Span(Source.NONE, 0, 0);

  /** The place of a fault in a whole file, whose text is not at hand. */
  public static Span startOf(String file) {
    return Source.of(file, "").span(0, 0);
  }

  public boolean isNone() {
    return source.equals(Source.NONE);
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, Math.max(end, last.end));
  }

  /** The empty span just after this one. */
  public Span after() {
    return new Span(source, end, end);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** The text as a reader sees it; see {@link Source#code}. */
  public String code() {
    return source.code().substring(start, end);
  }

  /** The start of the text on one line, cut to about {@code width} characters. */
  public String excerpt(int width) {
    String head = source.text().substring(start, Math.min(end, start + 4 * width));
    String first = head.lines().findFirst().orElse("");
    boolean whole = first.length() == end - start;
    String cut = Words.shorten(first.strip(), width);
    return whole || cut.endsWith("…") ? cut : cut + " …";
  }

  public int line() {
    return source.lineAt(start);
  }

  /** All of the line on which it starts. */
  public Span wholeLine() {
    return source.line(line());
  }

  /** The column, from 1, counting characters as an editor does. */
  public int column() {
    return source.text().codePointCount(wholeLine().start(), start) + 1;
  }

  /** The place as {@code FILE:LINE:COLUMN}. */
  public String place() {
    return source.label() + ":" + line() + ":" + column();
  }
}
