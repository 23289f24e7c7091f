package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.Optional;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Proof;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.ProofFigure;
import stagebook.kernel.view.picture.ProofLayout;
import stagebook.kernel.view.picture.ProofPicture;

/** Draws each figure of a proof as a picture, and for an untrusted notebook as text too. */
final class ProofView {
  /** More rows than these would not fit in any page. */
  private static final int MAX_ROWS = 10_000;

  private ProofView() {}

  static Element draw(Proof proof, Page page) {
    page.useStyle("picture");
    ProofLayout layout = ProofLayout.of(proof, Math.min(page.rows(), MAX_ROWS));
    Element all = page.pane(tag("div", "sb-proof"));
    int left = layout.figures().size();
    for (ProofFigure figure : layout.figures()) {
      Optional<Html> drawn = page.spendIfRoom(figure(figure, page));
      if (drawn.isEmpty()) {
        return all.add(HtmlView.draw(Note.info(Page.leftOut(left, "figure")), page));
      }
      all.add(drawn.get());
      left--;
    }
    layout.omission().ifPresent(note -> all.add(HtmlView.draw(note, page)));
    return all;
  }

  private static Element figure(ProofFigure figure, Page page) {
    Element picture = GraphView.figure(ProofPicture.of(figure, page::link), page);
    picture.attributes().remove("data-pane"); // The figures light up as one pane.
    return tag("div", "sb-figure")
        .add(tag("b").text(figure.title()))
        .add(picture)
        .add(
            tag("pre", "sb-untrusted").styled("white-space:pre;overflow:auto").text(figure.text()));
  }
}
