package stagebook.kernel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.DiagnosticText;
import stagebook.vm.base.Rejected;

/** A command's three streams. Text is UTF-8 in every locale. */
public final class Terminal {
  private final InputStream in;
  private final Writer out;
  private final PrintStream err;
  private final BooleanSupplier colour;
  private boolean closed;

  public Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier colour) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintStream(err, true, UTF_8);
    this.colour = colour;
  }

  static Terminal standard() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Terminal::wantsColour);
  }

  InputStream in() {
    return in;
  }

  void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  /** Whether the reader of standard output has gone away, as {@code head} does. */
  boolean isClosed() {
    return closed;
  }

  void report(Diagnostic diagnostic) {
    try {
      out.flush();
    } catch (IOException e) {
      // The diagnostic matters more than the output that it follows.
    }
    err.print(
        (diagnostic.span().isNone() ? "stagebook: " : "")
            + DiagnosticText.render(diagnostic, colour.getAsBoolean())
            + "\n");
  }

  private Rejected failed(IOException e) {
    String reason = String.valueOf(e.getMessage());
    // Java gives no error number, so only the system's words tell a closed pipe from a failure.
    closed = reason.toLowerCase(Locale.ROOT).contains("pipe");
    return Rejected.usage("cannot write the output: " + reason, "");
  }

  private static boolean wantsColour() {
    if (!System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
        || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    // Java cannot ask whether standard error is a terminal, so the launcher says.
    return Boolean.getBoolean("stagebook.terminal");
  }
}
