package stagebook.vm.code;

import stagebook.vm.base.Span;

/**
 * Why an instruction exists.
 *
 * @param comment what it is for, or empty
 * @param carried whether it brings in a value from an earlier cell
 */
public record Origin(Span span, String comment, Scope scope, boolean carried) {
  public static final Origin NONE = of(Span.NONE, "");

  public static Origin of(Span span, String comment) {
    return new Origin(span, comment, Scope.TOP, false);
  }

  public Origin withComment(String newComment) {
    return new Origin(span, newComment, scope, carried);
  }
}
