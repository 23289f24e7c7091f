package stagebook.kernel.view.picture;

import java.util.List;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * A proof tree, or a part of one, on a grid of characters. Even rows hold conclusions and odd rows
 * the lines over them; row 0 is the lowest.
 *
 * @param legend the lines under it, which explain the short names that it is the first to use
 */
public record ProofFigure(String title, int width, List<List<Piece>> rows, List<String> legend) {
  /** What a piece is. */
  enum Kind {
    CONCLUSION,
    CONDITION,
    LINE,
    /** The line over a conclusion that another figure proves. */
    DOTTED_LINE,
    RULE,
    /** The name of another figure. */
    REFERENCE
  }

  record Piece(Kind kind, int column, String text, Span span) {}

  /** The tree and its legend, for a monospaced font. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (List<Piece> row : rows.reversed()) {
      int column = 0;
      for (Piece piece : row) {
        text.append(" ".repeat(Math.max(0, piece.column() - column))).append(piece.text());
        column = piece.column() + Words.width(piece.text());
      }
      text.append('\n');
    }
    legend.forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }
}
