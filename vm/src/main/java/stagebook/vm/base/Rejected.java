package stagebook.vm.base;

/** Carries a diagnostic out of whatever stage found it. */
public final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  public Rejected(Diagnostic diagnostic) {
    // No stack trace: it is never shown, and it is costly from deep inside a recursion.
    super(diagnostic.message(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** A fault in the text of a program. */
  public static Rejected at(Span span, String message, String hint) {
    return new Rejected(Diagnostic.error(span, message, hint));
  }

  /** A fault of a running program. A machine leaves the place to its runner: {@link Span#NONE}. */
  public static Rejected fault(Span span, String message, String hint) {
    return new Rejected(Diagnostic.of(Diagnostic.Kind.RUN, span, message, hint));
  }

  public static Rejected limit(Span span, String message, String hint) {
    return new Rejected(Diagnostic.of(Diagnostic.Kind.LIMIT, span, message, hint));
  }

  /** A fault in a magic or a command line. A cell places it at the magic that was running. */
  public static Rejected usage(String message, String hint) {
    return usage(Span.NONE, message, hint);
  }

  public static Rejected usage(Span span, String message, String hint) {
    return new Rejected(Diagnostic.of(Diagnostic.Kind.USAGE, span, message, hint));
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Throws itself unless the text is at fault: a limit or the stop button ends a trial too. */
  public void rethrowUnlessCompile() {
    if (diagnostic.kind() != Diagnostic.Kind.COMPILE) {
      throw this;
    }
  }

  public Rejected orAt(Span fallback) {
    return new Rejected(diagnostic.orAt(fallback));
  }

  public Rejected withCause(Diagnostic.Cause cause) {
    return new Rejected(diagnostic.withCause(cause));
  }
}
