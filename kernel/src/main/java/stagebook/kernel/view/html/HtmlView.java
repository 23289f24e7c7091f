package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.compiler.shape.Abridged;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Chart;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.ObjectListing;
import stagebook.compiler.shape.Occupancy;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Recording;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/**
 * Draws a shape as HTML. An untrusted notebook removes styles, scripts and SVG, so each view is a
 * plain table first; the rest is hidden inline, and the view's own style or script reveals it.
 */
public final class HtmlView {
  /** A short note is no view, and needs no frame. */
  private static final int LONGEST_REMARK = 600;

  private static final int REMARK_LINES = 10;

  private HtmlView() {}

  /** The shape, with at most {@code rows} rows in each table. */
  public static String render(Shape shape, long rows) {
    Page page = new Page(rows, Page.ROOM);
    Html drawn = draw(shape, page);
    return page.finish(isRemark(shape) ? drawn : page.framed(drawn));
  }

  private static boolean isRemark(Shape shape) {
    return shape instanceof Note note
        ? note.text().length() < LONGEST_REMARK && note.text().lines().count() < REMARK_LINES
        : shape instanceof Group(String title, Group.Layout layout, List<Shape> parts)
            && parts.size() <= 2
            && parts.stream().allMatch(HtmlView::isRemark);
  }

  /** A whole document. */
  public static String page(Shape shape, long rows) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width">
        <title>Stagebook</title>
        <main>
        <h1 style="position:absolute;clip-path:inset(50%)">A view from Stagebook</h1>
        """
        + render(shape, rows)
        + "\n</main>\n";
  }

  static Html draw(Shape shape, Page page) {
    Job.checkpoint();
    return switch (shape) {
      case Table table -> new TableView(table, page).draw();
      case Abridged abridged -> draw(abridged.brief(), page);
      case Listing listing -> ListingView.draw(listing, page);
      case ObjectListing listing -> ObjectView.draw(listing, page);
      case Lines lines -> draw(Tables.lower(lines), page);
      case SourceText source -> SourceView.draw(source, page);
      case Tree tree -> TreeView.draw(tree, page);
      case Graph graph -> GraphView.draw(graph, page);
      case Proof proof -> ProofView.draw(proof, page);
      case Beside beside -> BesideView.draw(beside, page);
      case Overview overview -> OverviewView.draw(overview, page);
      case Pipeline pipeline -> PipelineView.draw(pipeline, page);
      case Recording recording -> StepperView.draw(recording, page);
      case Frames frames -> FramesView.draw(frames, page);
      case HeapMap map -> HeapView.draw(map, page);
      case Occupancy occupancy -> OccupancyView.draw(occupancy, page);
      case GcReport report -> GcView.draw(report, page);
      case Chart chart -> ChartView.draw(chart, page);
      case Replay replay -> ReplayView.draw(replay, page);
      case Digest digest -> DigestView.draw(digest, page);
      case Group group -> group(group, page);
      case ValueText value -> page.spend(tag("pre").text(CellView.clip(value.text())));
      case Note note ->
          page.spend(
              tag("p", "sb-note sb-" + Words.lower(note.tone()) + "-news")
                  .text(Tables.sign(note.tone()) + CellView.clip(note.text())));
    };
  }

  static Element title(String title) {
    Element element = tag("div", "sb-title");
    return title.isEmpty() ? element : element.add(tag("b").text(CellView.clip(title)));
  }

  private static Html group(Group group, Page page) {
    Element parts =
        switch (group.layout()) {
          case STACKED, FOLDED -> parts(group, page);
          case SIDE_BY_SIDE -> page.linked(() -> parts(group, page).classed("sb-beside"));
          case PILE -> PileView.draw(group, page);
        };
    if (group.layout() == Group.Layout.FOLDED) {
      return tag("details")
          .add(page.spend(tag("summary").text(CellView.clip(group.title()))))
          .add(parts);
    }
    return group.title().isEmpty()
        ? parts
        : tag("div", "sb-group").add(page.spend(title(group.title()))).add(parts);
  }

  /** Tables that are alike are read one after the other, so they scroll as one. */
  private static boolean isSeries(Group group) {
    return group.parts().size() > 2
        && group.parts().get(0) instanceof Table first
        && group.parts().get(1) instanceof Table second
        && first.columns().equals(second.columns());
  }

  static Element parts(Group group, Page page) {
    Element parts = tag("div", isSeries(group) ? "sb-series" : "");
    int left = group.parts().size();
    for (Shape part : group.parts()) {
      // A verdict comes last, and must not be lost.
      if (page.isFull() && !(left == 1 && part instanceof Note)) {
        return parts.add(draw(Note.info(Page.leftOut(left, "part")), page));
      }
      boolean beside = group.layout() == Group.Layout.SIDE_BY_SIDE;
      parts.add(page.sharing(beside ? Math.min(left, 4) : 1, () -> draw(part, page)));
      left--;
    }
    return parts;
  }
}
