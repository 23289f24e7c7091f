package stagebook.kernel.jupyter;

import java.util.Map;
import java.util.Optional;
import stagebook.kernel.protocol.Backend;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.workspace.Setting;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Words;
import stagebook.vm.run.Limits;

/**
 * What a run prints into a notebook. It appears as it comes, until it passes the limit on lines.
 * From then on only its ends are kept.
 */
final class Printout {
  /** A longer line counts as several. */
  private static final int WIDTH = 80;

  private static final int LINES_AT_AN_END = 15;

  /** So few that an error below them is in sight on a projector. */
  private static final int LINES_ABOVE_AN_ERROR = 3;

  /** A run that had to be stopped has its middle folded if it printed more than this. */
  private static final int MOST_UNFOLDED = 20;

  private static final int TAIL_CHARS = LINES_AT_AN_END * WIDTH;

  private final Backend.Outputs outputs;
  private final long limit;
  private final StringBuilder start = new StringBuilder();
  private final StringBuilder end = new StringBuilder();
  private long lines;
  private long characters;
  private boolean inLine;
  private boolean cut;

  Printout(Backend.Outputs outputs, long limit) {
    this.outputs = outputs;
    this.limit = limit;
  }

  void print(String text) {
    if (limit == Limits.UNLIMITED) {
      outputs.print(text);
      return;
    }
    count(text);
    end.append(text);
    if (end.length() > 4 * TAIL_CHARS) {
      end.delete(0, end.length() - 2 * TAIL_CHARS);
    }
    if (cut) {
      return;
    }
    start.append(text);
    cut = exceeds(limit);
    if (cut) {
      outputs.takeBackPrinted();
      outputs.print(head(LINES_ABOVE_AN_ERROR));
    } else {
      outputs.print(text);
    }
  }

  /** For a line of progress: the latest lines, if they no longer appear by themselves. */
  String latest() {
    return cut ? "…\n" + tail(LINES_ABOVE_AN_ERROR).stripTrailing() + "\n" : "";
  }

  /** Leaves what is to stay in the notebook. */
  void finish(Optional<Diagnostic> error) {
    boolean runaway = error.filter(Printout::isRunaway).isPresent();
    if (!cut && !(runaway && exceeds(MOST_UNFOLDED))) {
      return;
    }
    int kept = error.isPresent() ? LINES_ABOVE_AN_ERROR : LINES_AT_AN_END;
    String head = head(kept);
    String tail = tail(kept);
    outputs.takeBackPrinted();
    outputs.print(head);
    outputs.display(
        cut
            ? gap(between(head, tail), runaway)
            : fold(
                between(head, tail),
                start.substring(head.length(), start.length() - tail.length())));
    outputs.print(tail);
  }

  private static boolean isRunaway(Diagnostic error) {
    return error.kind() == Diagnostic.Kind.INTERRUPT || error.kind() == Diagnostic.Kind.LIMIT;
  }

  private void count(String text) {
    characters += text.length();
    for (int at = 0; at < text.length(); at++) {
      lines += inLine ? 0 : 1;
      inLine = text.charAt(at) != '\n';
    }
  }

  private boolean exceeds(long most) {
    return lines > most || Math.ceilDiv(characters, WIDTH) > most;
  }

  /** The first lines. A long line is cut between two words, so that no number is spoilt. */
  private String head(int wanted) {
    int most = (int) Math.min(wanted, limit / 2);
    String text = start.substring(0, Math.min(start.length(), most * WIDTH));
    int stop = 0;
    for (int line = 0; line < most && text.indexOf('\n', stop) >= 0; line++) {
      stop = text.indexOf('\n', stop) + 1;
    }
    stop = stop > 0 ? stop : text.lastIndexOf(' ') + 1;
    return stop > 0 ? text.substring(0, stop) : text;
  }

  private String tail(int wanted) {
    int most = (int) Math.min(wanted, limit - limit / 2);
    String text = end.substring(Math.max(0, end.length() - most * WIDTH));
    int from = text.length();
    for (int line = 0; line < most && text.lastIndexOf('\n', from - 2) >= 0; line++) {
      from = text.lastIndexOf('\n', from - 2) + 1;
    }
    return text.substring(from < text.length() ? from : text.indexOf(' ') + 1);
  }

  /** How much lies between the ends: in lines, unless one of them was cut. */
  private String between(String head, String tail) {
    boolean wholeLines =
        (head.isEmpty() || head.endsWith("\n")) && end.toString().endsWith("\n" + tail);
    return wholeLines
        ? Words.count(lines - head.lines().count() - tail.lines().count(), "line")
        : Words.count(characters - head.length() - tail.length(), "character");
  }

  /** Nobody wants all that an endless loop has printed. */
  private static Map<String, String> gap(String amount, boolean runaway) {
    String advice =
        " For all of it, start the cell with\n  %config "
            + Setting.LINES.key()
            + " none, or %save the program and use 'stagebook run'.";
    return Map.of("text/plain", "… " + amount + " left out." + (runaway ? "" : advice));
  }

  /** It needs no script and no style, so it also unfolds in a notebook that is not trusted. */
  private static Map<String, String> fold(String amount, String text) {
    Html details =
        Html.tag("details", "tex2jax_ignore mathjax_ignore")
            .add(Html.tag("summary").text(amount + " more"))
            .add(Html.tag("pre").styled("margin:0;white-space:pre-wrap").text(text));
    return Map.of("text/plain", text.stripTrailing(), "text/html", details.render());
  }
}
