package stagebook.kernel.view.html;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.kernel.view.markup.Html;

/**
 * Draws a report's foremost parts, which share two windows, and then the others, folded if long.
 */
final class DigestView {
  private static final int MAX_OPEN_ROWS = 4;

  private DigestView() {}

  static Html draw(Digest digest, Page page) {
    page.useStyle("digest");
    List<Shape> parts = new ArrayList<>(digest.foremost());
    digest.others().forEach(part -> parts.add(folded(part)));
    Group whole = digest.whole();
    return whole.title().isEmpty()
        ? HtmlView.parts(Group.of(parts), page).classed("sb-digest")
        : HtmlView.draw(new Group(whole.title(), whole.layout(), parts), page);
  }

  private static Shape folded(Shape part) {
    return switch (part) {
      case Table table when table.rows().size() > MAX_OPEN_ROWS ->
          behind(table.title(), table.untitled());
      case Graph graph -> behind(graph.title(), graph);
      case Tree tree -> behind(tree.title(), tree);
      default -> part;
    };
  }

  private static Shape behind(String title, Shape shape) {
    return new Group(title, Group.Layout.FOLDED, List.of(shape));
  }
}
