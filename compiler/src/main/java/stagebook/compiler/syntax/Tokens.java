package stagebook.compiler.syntax;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * What a lexer makes of a text. The list always ends with an END token.
 *
 * @param fault why the list stops short of the text's end, if it does; a parser reports it on
 *     getting there, so that the first fault in the text is the one that is named
 */
public record Tokens(List<Token> list, Optional<Diagnostic> fault) {
  /** These tokens, if they cover the whole text. */
  public Tokens whole() {
    if (fault.isPresent()) {
      throw new Rejected(fault.get());
    }
    return this;
  }

  public Table table() {
    List<Column> columns =
        List.of(
            Column.number("line"),
            Column.number("column"),
            Column.text("kind"),
            Column.code("text"));
    return Table.lazy("Tokens", columns, whole().list.size() - 1, index -> row(list.get(index)));
  }

  private static Row row(Token token) {
    Span span = token.span();
    String kind = Words.lower(token.kind());
    return Row.of(
        span, Integer.toString(span.line()), Integer.toString(span.column()), kind, span.code());
  }
}
