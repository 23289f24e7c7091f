package stagebook.kernel.cell;

import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Span;

/**
 * One line of magic, read.
 *
 * @param span the magic's name with its percent signs
 * @param code the code that starts on its line; it may be empty
 */
public record Directive(Magic magic, Span span, ParsedArguments given, Span code) {
  /** Its line, from the magic's name up to a later part. */
  String textBefore(Span rest) {
    return span.to(rest.source().span(rest.start(), rest.start())).code();
  }

  /** Whether {@code --} stands before that part, by which the user says that it is no option. */
  boolean endsOptionsBefore(Span rest) {
    return textBefore(rest).stripTrailing().endsWith(" --");
  }
}
