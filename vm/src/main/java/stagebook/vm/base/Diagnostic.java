package stagebook.vm.base;

import java.util.ArrayList;
import java.util.List;

/**
 * What is wrong, where, and what to try.
 *
 * @param hint advice, or empty
 * @param notes further lines, such as the chain of calls
 */
public record Diagnostic(
    Kind kind, Cause cause, Span span, String message, String hint, List<String> notes) {
  /** Who is at fault. It decides the exit status, and the error's name in a notebook. */
  public enum Kind {
    WARNING,
    /** The text of a program, grammar or object file. */
    COMPILE,
    /** A program, while it ran. */
    RUN,
    /** Nobody: the work is larger than a stated limit. */
    LIMIT,
    /** A magic or a command line. */
    USAGE,
    /** An answer to an exercise. */
    CHECK,
    /** The stop button. */
    INTERRUPT,
    /** Stagebook itself. */
    INTERNAL
  }

  /** What happened, where other code acts on that. Code tests this, never a message's words. */
  public enum Cause {
    /** The text ends too early, so more of it could put things right. */
    UNFINISHED_TEXT,
    /** A run has filled its stack, or has too many active calls. */
    STACK_OVERFLOW,
    /** A run has no room for another object, even after a collection. */
    OUT_OF_HEAP,
    /** A number has outgrown the machine's word. */
    WORD_OVERFLOW,
    /** A run has used up its steps, time, output or room for one number. */
    BUDGET_SPENT,
    /** A run wants more arguments than it was given. */
    NO_ARGUMENT_LEFT,
    /** A program has raised an exception that nothing handles. */
    UNCAUGHT_EXCEPTION,
    /** A file could not be read as a program. */
    NOT_LOADED,
    /** Modules could not be joined. */
    NOT_LINKED,
    OTHER
  }

  public static Diagnostic of(Kind kind, Span span, String message, String hint) {
    return new Diagnostic(kind, Cause.OTHER, span, message, hint, List.of());
  }

  public static Diagnostic error(Span span, String message, String hint) {
    return of(Kind.COMPILE, span, message, hint);
  }

  public static Diagnostic warning(Span span, String message, String hint) {
    return of(Kind.WARNING, span, message, hint);
  }

  public Diagnostic withNotes(List<String> more) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(more);
    return new Diagnostic(kind, cause, span, message, hint, List.copyOf(all));
  }

  /** This diagnostic, with one more sentence in its hint. */
  public Diagnostic withFurtherHint(String sentence) {
    String joint = hint.isEmpty() ? "" : hint.endsWith("?") || hint.endsWith(".") ? " " : ". ";
    return new Diagnostic(kind, cause, span, message, hint + joint + sentence, notes);
  }

  public Diagnostic withCause(Cause known) {
    return new Diagnostic(kind, known, span, message, hint, notes);
  }

  /** This diagnostic, placed at {@code fallback} if it has no place of its own. */
  public Diagnostic orAt(Span fallback) {
    return span.isNone() ? new Diagnostic(kind, cause, fallback, message, hint, notes) : this;
  }

  /** The heading, the source line, an underline, the notes and the hint, without colour. */
  public String render() {
    return DiagnosticText.render(this, false);
  }
}
