package stagebook.compiler.regex;

import stagebook.vm.base.Span;

/**
 * A part of an action that only running it could settle.
 *
 * @param cause in a word: {@code unput}
 * @param claim what the action does, as a sentence goes on after "it"
 */
public record Doubt(Kind kind, Span span, String cause, String claim) {
  /** Doubts of one kind share a warning. */
  public enum Kind {
    /** A return or a call depends on a condition. */
    CONDITION,
    /** A call or a jump is not followed. */
    CALL,
    /** The token is computed. */
    TOKEN,
    /** A macro is defined elsewhere. */
    MACRO,
    /** The token is printed rather than returned. */
    PRINT
  }
}
