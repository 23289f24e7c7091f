package stagebook.kernel.marking;

import java.util.List;
import stagebook.compiler.program.RunOutcome;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/** The errors with which checks fail an answer. A faulty check is a usage error instead. */
public final class Failure {
  private Failure() {}

  public static Rejected of(String message, String hint, List<String> notes) {
    return new Rejected(
        Diagnostic.of(Diagnostic.Kind.CHECK, Span.NONE, message, hint).withNotes(notes));
  }

  public static Rejected of(String message, String hint) {
    return of(message, hint, List.of());
  }

  public static Rejected empty() {
    return of("the answer is empty", "write it in its cell, and run that cell again");
  }

  /** A failure for a fault that lies in another cell. The stop button is passed on as it is. */
  public static Rejected because(String message, Diagnostic cause, String hint) {
    if (cause.kind() == Diagnostic.Kind.INTERRUPT || cause.kind() == Diagnostic.Kind.INTERNAL) {
      return new Rejected(cause);
    }
    return of(message, hint, List.of(describe(cause)));
  }

  /** The same, with the fault's own hint. */
  public static Rejected because(String message, Diagnostic cause) {
    return because(message, cause, cause.hint());
  }

  /** A fault on one line, with the line number and text of its place. */
  public static String describe(Diagnostic cause) {
    Span span = cause.span();
    return span.isNone()
        ? cause.message()
        : cause.message() + ", at line " + span.line() + ": " + span.wholeLine().excerpt(60);
  }

  /** A run that came to its end. Any other fails the check. */
  public static RunOutcome unlessFinished(RunOutcome run, String title) {
    if (run.stop().isPresent()) {
      throw because(
          title + (run.endless() ? " does not finish" : " fails when it runs"), run.stop().get());
    }
    return run;
  }
}
