package stagebook.compiler.lang.slang4.show;

import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Tells what a cell wrote itself from what earlier cells bring. */
final class Origins {
  private Origins() {}

  static boolean isEarlier(Span span, Source own) {
    return !span.isNone() && !span.source().equals(own);
  }

  static Row marked(Row row, Source own) {
    return isEarlier(row.span(), own) ? row.marked(Mark.CARRIED) : row;
  }

  static String line(Span span, Source own) {
    return span.isNone() || isEarlier(span, own) ? "an earlier cell" : "line " + span.line();
  }
}
