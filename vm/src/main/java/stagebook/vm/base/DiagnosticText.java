package stagebook.vm.base;

import java.util.ArrayList;
import java.util.List;

/** Lays out a diagnostic for a terminal or a notebook's traceback. */
public final class DiagnosticText {
  /** A longer source line is cut to this many characters around the fault. */
  private static final int WIDTH = 120;

  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String YELLOW = "1;33";
  private static final String BLUE = "1;34";

  private DiagnosticText() {}

  public static String render(Diagnostic diagnostic, boolean colour) {
    Span span = diagnostic.span();
    boolean warning = diagnostic.kind() == Diagnostic.Kind.WARNING;
    String tone = warning ? YELLOW : RED;
    List<String> lines = new ArrayList<>();
    lines.add(
        (span.isNone() ? "" : span.place() + ": ")
            + paint(warning ? "warning:" : "error:", tone, colour)
            + " "
            + paint(Words.printable(diagnostic.message()), BOLD, colour));
    if (!span.wholeLine().text().isBlank()) {
      quote(span, tone, colour, lines);
    }
    diagnostic.notes().forEach(note -> lines.add("  " + Words.printable(note)));
    if (!diagnostic.hint().isEmpty()) {
      lines.add(paint("hint:", BLUE, colour) + " " + Words.printable(diagnostic.hint()));
    }
    return String.join("\n", lines);
  }

  private static void quote(Span span, String tone, boolean colour, List<String> lines) {
    Span line = span.wholeLine();
    String text = span.source().text();
    int from = span.start() - line.start() < WIDTH ? line.start() : span.start() - WIDTH / 2;
    int to = Math.min(line.end(), Math.max(from + WIDTH, span.start() + WIDTH / 4));
    String before =
        Words.printable((from > line.start() ? "…" : "") + text.substring(from, span.start()));
    String marked = Words.printable(text.substring(span.start(), Math.min(span.end(), to)));
    String after = Words.printable(text.substring(Math.min(span.end(), to), to));
    lines.add(before + marked + after + (to < line.end() ? "…" : ""));
    String underline = "^".repeat(Math.max(1, Words.width(marked)));
    lines.add(" ".repeat(Words.width(before)) + paint(underline, tone, colour));
  }

  private static String paint(String text, String code, boolean colour) {
    return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
  }
}
