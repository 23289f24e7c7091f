package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.ListingTable;
import stagebook.kernel.view.table.Tables;
import stagebook.kernel.view.table.TreeTable;

/** Draws each stage as a narrow pane, with every row in the colour of its source line. */
final class PipelineView {
  /** A line of source makes several rows in any later stage, so those may be longer. */
  private static final int ROWS_PER_LINE = 4;

  private final Page page;
  private final long rows;

  private PipelineView(Page page) {
    this.page = page;
    this.rows = Math.min(page.rows(), Integer.MAX_VALUE) * ROWS_PER_LINE;
  }

  static Html draw(Pipeline pipeline, Page page) {
    return tag("div", "sb-pipeline")
        .add(HtmlView.title(pipeline.title()))
        .add(page.linked(() -> panes(pipeline.stages(), page)));
  }

  /** Where room is short, source and code keep the first row, and the other stages go under it. */
  private static boolean isBetween(Pipeline.Stage stage, List<Pipeline.Stage> all) {
    return !(stage.shape() instanceof SourceText || stage.shape() instanceof Listing)
        && all.stream().anyMatch(each -> each.shape() instanceof SourceText)
        && all.stream().anyMatch(each -> each.shape() instanceof Listing);
  }

  /** A titled box. The inline style keeps boxes side by side in an untrusted notebook. */
  static Element pane(String title, Element content) {
    return tag("div", "sb-pane")
        .styled("display:inline-block;vertical-align:top;margin-right:2em")
        .add(HtmlView.title(title))
        .add(content.classed("sb-scroll").with("role", "group").with("aria-label", title));
  }

  static Element panes(List<Pipeline.Stage> stages, Page page) {
    page.useStyle("panes");
    PipelineView view = new PipelineView(page);
    Element panes = tag("div", "sb-panes");
    int left = stages.size();
    for (Pipeline.Stage stage : stages) {
      panes.add(
          page.sharing(
              left--,
              () -> {
                Element content = view.content(stage.shape());
                return pane(
                        stage.name(), content.with("data-pane", stage.words() ? "words" : "items"))
                    .classed(isBetween(stage, stages) ? "sb-between" : "");
              }));
    }
    boolean hasSource = stages.stream().anyMatch(stage -> stage.shape() instanceof SourceText);
    return hasSource ? page.run("in-step", tag("div").add(panes)) : panes;
  }

  private Element content(Shape shape) {
    return switch (shape) {
      case SourceText source -> SourceView.draw(source, page);
      case Listing listing -> {
        ListingTable table = new ListingTable(listing);
        yield ListingView.draw(table, view(table.table()), page, this::band);
      }
      case Tree tree -> banded(TreeTable.narrow(tree));
      case Lines lines -> banded(Tables.select((Table) Tables.lower(lines), List.of(1)));
      case Proof proof -> ProofView.draw(proof, page);
      case Table table -> banded(table);
      case Group group -> {
        Element parts = tag("div");
        for (Shape part : group.parts()) {
          if (page.isFull()) {
            yield parts.text(Page.leftOut(group.parts().size() - parts.children().size(), "part"));
          }
          Element drawn = content(part);
          drawn.attributes().remove("data-pane"); // The parts light up as one pane.
          parts.add(drawn);
        }
        yield parts;
      }
      case Note note -> tag("div").add(HtmlView.draw(note, page));
      case ValueText value -> tag("div").add(HtmlView.draw(value, page));
      default -> content(Tables.lower(shape));
    };
  }

  private Element banded(Table table) {
    return view(table).touching(this::band).draw();
  }

  private TableView view(Table table) {
    return new TableView(table.untitled(), page, rows);
  }

  private void band(int index, Row row, Element line) {
    line.classed(page.band(row.span()));
  }
}
