package stagebook.kernel.view.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stagebook.kernel.view.markup.Html.tag;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.GraphPicture;
import stagebook.kernel.view.picture.Picture;
import stagebook.kernel.view.picture.Point;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Words;

/** Draws a graph as a picture, with its table a click away; or if it is large, as the table. */
final class GraphView {
  private static final int MAX_NODES = 80;

  /** So many pixels at the top left of a picture need no scrolling, however small its box is. */
  private static final int ALWAYS_IN_SIGHT = 120;

  /** An untrusted notebook gets a copy of a picture as an image, if it has at most these bytes. */
  private static final int MAX_COPY = 40_000;

  private GraphView() {}

  static Html draw(Graph graph, Page page) {
    Table table = (Table) Tables.lower(graph);
    if (graph.nodes().isEmpty()) {
      return HtmlView.draw(table, page);
    }
    Optional<Html> pictures =
        mayDraw(graph, page) ? page.spendIfRoom(pictures(graph, page)) : Optional.empty();
    if (pictures.isEmpty()) {
      Note why =
          Note.info(
              "With "
                  + Words.count(graph.nodes().size(), "node")
                  + " and "
                  + Words.count(graph.edges().size(), "edge")
                  + ", this graph does not fit in the view as a picture. --format dot writes it for Graphviz.");
      return HtmlView.draw(Group.of(why, table), page);
    }
    page.useStyle("picture");
    Element toggle =
        tag("label", "sb-reveal")
            .styled("display:none")
            .add(tag("input").with("type", "checkbox"))
            .text(" as a table");
    return tag("div", "sb-graph")
        .add(HtmlView.title(graph.title()))
        .add(pictures.get())
        .add(toggle)
        .add(new TableView(table.untitled(), page).draw());
  }

  /** Whether a graph is small enough to be laid out, in which case it counts as laid out. */
  static boolean mayDraw(Graph graph, Page page) {
    return GraphPicture.fits(graph, MAX_NODES) && page.mayLayOut(graph.nodes().size());
  }

  /** A picture that scrolls if it is large, and opens at its start. */
  static Element figure(Picture picture, Page page) {
    Element box = page.pane(box(picture));
    Point start = picture.start();
    return start.x() < ALWAYS_IN_SIGHT && start.y() < ALWAYS_IN_SIGHT
        ? box
        : page.run("picture", box.with("data-start", start.toString()));
  }

  /** A picture in a box that stays hidden without the style sheet, where its text would spill. */
  static Element box(Picture picture) {
    Element svg = picture.inline().styled("min-width:" + picture.leastWidth() + "px");
    return tag("div", "sb-picture sb-reveal").styled("display:none").add(svg);
  }

  private static Element pictures(Graph graph, Page page) {
    return withCopy(GraphPicture.of(graph, page::link), "graph", page);
  }

  /** A figure, and for an untrusted notebook the same as an image, which is some {@code kind}. */
  static Element withCopy(Picture picture, String kind, Page page) {
    Element both = tag("div").add(figure(picture, page));
    copy(picture, kind).ifPresent(both::add);
    return both;
  }

  static Optional<Element> copy(Picture picture, String kind) {
    byte[] file = Picture.file(List.of(picture)).getBytes(UTF_8);
    return file.length > MAX_COPY
        ? Optional.empty()
        : Optional.of(
            tag("img", "sb-untrusted")
                .with("alt", picture.title().isEmpty() ? kind : picture.title())
                .with(
                    "src",
                    "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(file)));
  }
}
