package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stagebook.compiler.shape.Graph;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Span;

/** Draws a graph: measures its nodes, has them placed, and joins them up. */
public final class GraphPicture {
  private GraphPicture() {}

  /** The picture, in which {@code link} gives each node the key of its source. */
  public static Picture of(Graph graph, Function<Span, String> link) {
    List<NodeFigure> figures =
        graph.nodes().stream().map(node -> new NodeFigure(node, graph.kind())).toList();
    GraphLayout layout = new GraphLayout(graph, figures.stream().map(NodeFigure::size).toList());
    // A node shares a group with its edges, so that pointing at it can pick them out.
    List<Element> groups = figures.stream().map(figure -> tag("g", "sb-node")).toList();
    Element all = tag("g");
    for (int at = 0; at < layout.links().size(); at++) {
      int from = layout.links().get(at).from();
      (from < groups.size() ? groups.get(from) : all).add(layout.edge(at));
    }
    Map<String, String> colours = Ink.groups(graph);
    for (int index = 0; index < figures.size(); index++) {
      Element figure = figures.get(index).draw(layout.box(index), colours);
      all.add(
          groups
              .get(index)
              .add(figure.with("data-s", link.apply(graph.nodes().get(index).span()))));
    }
    return layout.picture(all);
  }

  /** Whether a graph has at most so many nodes, and few enough edges to be laid out as quickly. */
  public static boolean fits(Graph graph, int nodes) {
    int edgesPerNode = graph.kind() == Graph.Kind.UNDIRECTED ? 12 : 2;
    return graph.nodes().size() <= nodes && graph.edges().size() <= nodes * edgesPerNode;
  }
}
