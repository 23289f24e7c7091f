package stagebook.vm.code;

import java.util.Optional;
import stagebook.vm.base.Span;

/**
 * Why an instruction exists.
 *
 * @param comment what it is for, or empty
 * @param carried whether it brings in a value from an earlier cell
 * @param builds the object that it allocates, if it is compiled code that allocates one
 */
public record Origin(
    Span span, String comment, Scope scope, boolean carried, Optional<ObjectLayout> builds) {
  public static final Origin NONE = of(Span.NONE, "");

  public Origin(Span span, String comment, Scope scope, boolean carried) {
    this(span, comment, scope, carried, Optional.empty());
  }

  public static Origin of(Span span, String comment) {
    return new Origin(span, comment, Scope.TOP, false);
  }

  public Origin withComment(String newComment) {
    return new Origin(span, newComment, scope, carried, builds);
  }

  public Origin withScope(Scope newScope) {
    return new Origin(span, comment, newScope, carried, builds);
  }

  public Origin building(ObjectLayout layout) {
    return new Origin(span, comment, scope, carried, Optional.of(layout));
  }
}
