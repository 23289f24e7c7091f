package stagebook.compiler.grammar.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/**
 * A line that is not blank, without the space around it.
 *
 * @param afterGap whether a blank line, or nothing, comes before it
 */
record Line(Span span, int indent, boolean afterGap) {
  static final String BARS = "|∣¦│｜ǀ⏐";
  private static final int TAB = 8;

  static List<Line> all(Source source) {
    List<Line> lines = new ArrayList<>();
    boolean afterGap = true;
    for (int number = 1; number <= source.lineCount(); number++) {
      Job.checkpoint();
      Span content = stripped(source.line(number));
      boolean blank = content.start() == content.end();
      if (!blank) {
        lines.add(new Line(content, indent(content), afterGap));
      }
      afterGap = blank;
    }
    return lines;
  }

  static Span stripped(Span line) {
    String text = line.code();
    int start = line.end() - text.stripLeading().length();
    return line.source().span(start, start + text.strip().length());
  }

  static int indent(Span content) {
    int width = 0;
    for (int at = content.wholeLine().start(); at < content.start(); at++) {
      width += content.source().code().charAt(at) == '\t' ? TAB - width % TAB : 1;
    }
    return width;
  }

  String text() {
    return span.code();
  }

  Line from(Span rest) {
    return new Line(rest, indent, afterGap);
  }

  /** The rule that it seems to start, after any number. */
  Optional<RuleStart> start() {
    return RuleStart.ofNumbered(span);
  }

  boolean startsWithBar() {
    String text = text();
    return !text.isEmpty() && BARS.indexOf(text.charAt(0)) >= 0 && !(text + " ").startsWith("|| ");
  }

  boolean endsWithAny(String marks) {
    return span.end() > span.start()
        && marks.indexOf(span.source().code().charAt(span.end() - 1)) >= 0;
  }
}
