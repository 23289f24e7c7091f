package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.function.Function;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.ProofFigure.Piece;
import stagebook.vm.base.Span;

/** Draws one figure of a proof. */
public final class ProofPicture {
  private static final double COLUMN = Ink.width(" ");

  /** A conclusion and the line over it. */
  private static final int STOREY = Ink.LINE_HEIGHT + 6;

  /** A long conclusion opens at this distance from its beginning, and not at its middle. */
  private static final int LEAD_IN = 150;

  private ProofPicture() {}

  /** The picture, in which {@code link} gives each conclusion the key of its source. */
  public static Picture of(ProofFigure figure, Function<Span, String> link) {
    Element all = tag("g").with("text-anchor", "start");
    double bottom = figure.rows().size() * STOREY / 2.0;
    for (int row = 0; row < figure.rows().size(); row++) {
      for (Piece piece : figure.rows().get(row)) {
        all.add(piece(piece, bottom - (row + 0.8) * STOREY / 2.0, link));
      }
    }
    double width = figure.width() * COLUMN;
    for (String line : figure.legend()) {
      bottom += Ink.LINE_HEIGHT;
      all.add(Ink.text(0, bottom - 5, line).classed("sb-aside"));
      width = Math.max(width, Ink.width(line));
    }
    Piece root = figure.rows().getFirst().getFirst();
    return new Picture(
        figure.title(),
        width,
        bottom,
        all,
        new Point(
            root.column() * COLUMN + Math.min(Ink.width(root.text()) / 2, LEAD_IN),
            figure.rows().size() * STOREY / 2.0));
  }

  private static Element piece(Piece piece, double y, Function<Span, String> link) {
    double x = piece.column() * COLUMN;
    double width = Ink.width(piece.text());
    Element text = Ink.text(x, y, piece.text());
    Element drawn =
        switch (piece.kind()) {
          // Few fonts have all the signs, and a stand-in may be wider or narrower.
          case CONCLUSION -> text.with("textLength", width);
          case CONDITION -> text.with("textLength", width).classed("sb-aside");
          case LINE -> line(x, y, width);
          case DOTTED_LINE -> line(x, y, width).with("stroke-dasharray", "2 4");
          case RULE -> text.with("x", x - 4).with("font-style", "italic").classed("sb-rule-name");
          case REFERENCE -> text.with("font-weight", "bold").classed("sb-reference");
        };
    String key = link.apply(piece.span());
    if (key.isEmpty()) {
      return drawn;
    }
    Box box = new Box(x - 2, y - Ink.LINE_HEIGHT / 2.0, width + 4, Ink.LINE_HEIGHT);
    return tag("g")
        .with("data-s", key)
        .add(box.rect(3).with("fill", Ink.GREY).with("fill-opacity", "0"))
        .add(drawn);
  }

  private static Element line(double x, double y, double width) {
    return tag("path")
        .with("d", "M" + new Point(x, y) + "h" + Math.round(width))
        .with("stroke", "currentColor");
  }
}
