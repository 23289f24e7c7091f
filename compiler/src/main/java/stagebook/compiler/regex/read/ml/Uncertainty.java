package stagebook.compiler.regex.read.ml;

import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Doubt.Kind;
import stagebook.vm.base.Span;

/** Why an action is not understood. */
enum Uncertainty {
  CHOSEN_CALL(Kind.CONDITION, "a condition", "chooses by a value which entry point to call"),
  CHOSEN_TOKEN(Kind.CONDITION, "a condition", "chooses its token by a value that is not known"),
  KEYWORD_CALLS(Kind.CONDITION, "a keyword", "calls other entry points after some keyword"),
  MIXED_CASE(Kind.CONDITION, "a keyword", "minds the case of some keywords, but not of others"),
  COMPUTED_TOKEN(Kind.TOKEN, "its value", "computes its token, which no constructor names"),
  KEPT_TOKEN(Kind.CALL, "a call", "keeps to itself the token of an entry point that it calls"),
  PRINTS(Kind.PRINT, "printing", "prints, but returns no token"),
  PASSED_ENTRY(Kind.CALL, "a call", "hands an entry point to another function"),
  MOVES(Kind.CALL, "lexbuf", "moves the scanner's place in the text"),
  UNREAD(Kind.CALL, "its code", "has code that cannot be read"),
  TOO_LONG(Kind.CALL, "its code", "takes too long to follow");

  private final Kind kind;
  private final String cause;
  private final String claim;

  Uncertainty(Kind kind, String cause, String claim) {
    this.kind = kind;
    this.cause = cause;
    this.claim = claim;
  }

  Doubt at(Span action) {
    return new Doubt(kind, action, cause, claim);
  }
}
