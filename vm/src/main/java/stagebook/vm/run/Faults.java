package stagebook.vm.run;

import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The run-time errors that several engines have, so that all word them alike. */
public final class Faults {
  private static final String ENDLESS = "look for a recursion that never ends";

  private Faults() {}

  /** A divisor, unless it is 0. */
  public static int divisor(int value) {
    if (value == 0) {
      throw Rejected.fault(Span.NONE, "division by zero", "test the divisor before dividing");
    }
    return value;
  }

  /** The fault of reading an argument when all that were {@code given} have been read. */
  static Rejected noArgumentLeft(int given) {
    return Rejected.fault(
            Span.NONE,
            "no argument left: the program was given "
                + (given == 0 ? "none" : "only " + Words.number(given)),
            "give it a number for each one that it reads: after the file on a command line, or with --args in a notebook")
        .withCause(Diagnostic.Cause.NO_ARGUMENT_LEFT);
  }

  public static Rejected uncaughtException(int value) {
    return Rejected.fault(
            Span.NONE, "uncaught exception " + value, "no 'try' is active here to handle it")
        .withCause(Diagnostic.Cause.UNCAUGHT_EXCEPTION);
  }

  public static Rejected tooManyCalls(int limit) {
    return stackOverflow(": more than " + Words.count(limit, "call") + " would be active", ENDLESS);
  }

  public static Rejected tooManyHandlers(int limit) {
    return stackOverflow(
        ": more than " + Words.count(limit, "handler") + " would be active", ENDLESS);
  }

  public static Rejected stackFull(int words) {
    return stackOverflow(
        ": the stack would pass " + Words.count(words, "word"),
        ENDLESS + ", or an array that is too large");
  }

  /** The same, where there are no arrays. */
  public static Rejected tooManyFrames(int words) {
    return stackOverflow(": the stack would pass " + Words.count(words, "word"), ENDLESS);
  }

  /** The fault of a machine without calls, whose stack holds {@code size} of its {@code unit}. */
  public static Rejected pushedTooMuch(int size, String unit) {
    return stackOverflow(
        ": the stack has reached its " + Words.count(size, unit),
        "look for a loop that pushes more than it pops");
  }

  /** The fault of an interpreter that has filled Java's own stack. */
  static Rejected recursedTooDeeply() {
    return stackOverflow("", ENDLESS);
  }

  private static Rejected stackOverflow(String detail, String hint) {
    return Rejected.fault(Span.NONE, "stack overflow" + detail, hint)
        .withCause(Diagnostic.Cause.STACK_OVERFLOW);
  }

  public static Rejected wildAddress(int address, int words) {
    return address == -1
        ? Rejected.fault(
            Span.NONE,
            "this follows a null pointer",
            "null is the address -1; test for it first, and check any index")
        : Rejected.fault(
            Span.NONE,
            "the address " + address + " is outside the store",
            "addresses run from 0 to "
                + Words.number(words - 1)
                + "; check the index or the pointer");
  }
}
