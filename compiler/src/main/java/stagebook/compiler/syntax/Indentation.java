package stagebook.compiler.syntax;

import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;

/** Finds a line that is indented as part of a body, although the body has ended above it. */
public final class Indentation {
  private Indentation() {}

  /** Whether {@code next}, which follows a construct, is lined up under that one's bare body. */
  public static boolean misleads(Span construct, Span body, Span next) {
    return body.end() == construct.end()
        && next.line() > body.after().line()
        && startsLine(body)
        && startsLine(next)
        && body.column() > construct.column()
        && next.column() == body.column();
  }

  /** The warning for such a line. {@code grouping} is how the language brackets a body. */
  public static Diagnostic warning(Span next, String construct, String grouping) {
    return Diagnostic.warning(
        next.source().span(next.start(), Math.min(next.end(), next.wholeLine().end())),
        "this line is indented, but it is outside " + construct,
        "the ';' above ends the body; put a body of several parts in " + grouping);
  }

  private static boolean startsLine(Span span) {
    return span.source().span(span.wholeLine().start(), span.start()).code().isBlank();
  }
}
