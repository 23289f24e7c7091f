package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import stagebook.compiler.shape.Graph;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.Placement.Link;
import stagebook.kernel.view.picture.Placement.Route;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Draws a graph: measures its nodes, has a layout place them, and joins them up. */
public final class GraphPicture {
  private static final int MAX_LABEL = 30;

  private final Graph graph;
  private final boolean directed;
  private final List<NodeFigure> figures;

  private GraphPicture(Graph graph) {
    this.graph = graph;
    this.directed = graph.kind() != Graph.Kind.UNDIRECTED;
    this.figures =
        graph.nodes().stream()
            .map(node -> new NodeFigure(node, graph.kind() == Graph.Kind.FLOW))
            .toList();
  }

  /** The picture, in which {@code link} gives each node the key of its source. */
  public static Picture of(Graph graph, Function<Span, String> link) {
    return new GraphPicture(graph).draw(link);
  }

  /** Whether a graph has at most so many nodes, and few enough edges to be laid out as quickly. */
  public static boolean fits(Graph graph, int nodes) {
    int edgesPerNode = graph.kind() == Graph.Kind.UNDIRECTED ? 12 : 2;
    return graph.nodes().size() <= nodes && graph.edges().size() <= nodes * edgesPerNode;
  }

  private Picture draw(Function<Span, String> key) {
    List<Box> sizes = new ArrayList<>(figures.stream().map(NodeFigure::size).toList());
    List<Link> links = links();
    for (int index = 0; directed && index < figures.size(); index++) {
      if (graph.nodes().get(index).traits().contains(Graph.Trait.START)) {
        // The arrow into a start node comes from a node that is not drawn.
        links.addFirst(new Link(sizes.size(), index, "", false));
        sizes.add(Box.sized(4, 4));
      }
    }
    Placement placement =
        directed
            ? LayeredLayout.place(sizes, links, graph.kind() == Graph.Kind.AUTOMATON)
            : RingLayout.place(sizes, links);

    // A node shares a group with its edges, so that pointing at it can pick them out.
    List<Element> groups = sizes.stream().map(size -> tag("g", "sb-node")).toList();
    for (int at = 0; at < links.size(); at++) {
      Link link = links.get(at);
      groups
          .get(link.from())
          .add(
              EdgeFigure.draw(
                  link, attached(link, placement.edges().get(at), placement), directed));
    }
    Map<String, String> colours = Ink.groups(graph);
    String plain = colours.isEmpty() ? Ink.BLUE : Ink.GREY;
    for (int index = 0; index < figures.size(); index++) {
      Graph.Node node = graph.nodes().get(index);
      groups
          .get(index)
          .add(
              figures
                  .get(index)
                  .draw(placement.nodes().get(index), colours.getOrDefault(node.group(), plain))
                  .with("data-s", key.apply(node.span())));
    }
    Element all = tag("g");
    groups.forEach(all::add);
    return new Picture(graph.title(), placement.width(), placement.height(), all);
  }

  /** The edges, of which those with the same ends become one with all their labels. */
  private List<Link> links() {
    Map<String, Integer> indices = new HashMap<>();
    for (int index = 0; index < figures.size(); index++) {
      indices.put(graph.nodes().get(index).name(), index);
    }
    Map<Link, Set<String>> labels = new LinkedHashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      Integer from = indices.get(edge.from());
      Integer to = indices.get(edge.to());
      if (from != null && to != null) {
        labels
            .computeIfAbsent(new Link(from, to, "", edge.special()), link -> new LinkedHashSet<>())
            .add(edge.label());
      }
    }
    List<Link> links = new ArrayList<>();
    labels.forEach(
        (link, all) -> {
          all.remove("");
          links.add(
              new Link(
                  link.from(),
                  link.to(),
                  Words.shorten(String.join(", ", all), MAX_LABEL),
                  link.special()));
        });
    return links;
  }

  /** A layout ends an edge at a node's bounding box or centre. This ends it on a round outline. */
  private Route attached(Link link, Route route, Placement placement) {
    if (graph.kind() == Graph.Kind.FLOW) {
      return route;
    }
    List<Point> given = route.points();
    List<Point> points = new ArrayList<>(given);
    points.set(0, outline(link.from(), directed ? given.getFirst() : given.getLast(), placement));
    points.set(
        points.size() - 1,
        outline(link.to(), directed ? given.getLast() : given.getFirst(), placement));
    return new Route(points, route.curved(), route.label());
  }

  private Point outline(int node, Point towards, Placement placement) {
    Box box = placement.nodes().get(node);
    return node < figures.size()
        ? box.border(towards, figures.get(node).radius(box))
        : box.centre();
  }
}
