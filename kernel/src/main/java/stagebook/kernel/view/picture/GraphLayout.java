package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.compiler.shape.Graph;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.Placement.Link;
import stagebook.kernel.view.picture.Placement.Route;
import stagebook.vm.base.Words;

/** Has the layout that suits a graph place nodes of given sizes, and joins them up. */
final class GraphLayout {
  private static final int MAX_LABEL = 30;

  private final Graph graph;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<Link> links;
  private final Placement placement;

  GraphLayout(Graph graph, List<Box> nodeSizes) {
    this.graph = graph;
    for (int index = 0; index < nodeSizes.size(); index++) {
      indices.put(graph.nodes().get(index).name(), index);
    }
    this.links = merged(graph.edges(), indices);
    List<Box> sizes = new ArrayList<>(nodeSizes);
    for (int index = 0; graph.kind().hasArrows() && index < nodeSizes.size(); index++) {
      if (graph.nodes().get(index).traits().contains(Graph.Trait.START)) {
        // The arrow into a start node comes from a node that is not drawn.
        links.addFirst(new Link(sizes.size(), index, "", false));
        sizes.add(Box.sized(2, 2));
      }
    }
    this.placement =
        switch (graph.kind()) {
          case FLOW, AUTOMATON ->
              LayeredLayout.place(sizes, links, graph.kind() == Graph.Kind.AUTOMATON);
          case UNDIRECTED -> RingLayout.place(sizes, links);
          case TOP_DOWN, BOTTOM_UP ->
              ForestLayout.place(sizes, links, graph.kind() == Graph.Kind.BOTTOM_UP);
        };
  }

  /** The index of a node, or -1. */
  int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  /** A link that is the arrow into a start node comes from an index beyond the graph's nodes. */
  List<Link> links() {
    return links;
  }

  Box box(int node) {
    return placement.nodes().get(node);
  }

  Element edge(int index) {
    Link link = links.get(index);
    return EdgeFigure.draw(
        link, attached(link, placement.edges().get(index)), graph.kind().hasArrows());
  }

  /** The picture, which opens at the start node, or else at the first. */
  Picture picture(Element content) {
    int start =
        IntStream.range(0, graph.nodes().size())
            .filter(index -> graph.nodes().get(index).traits().contains(Graph.Trait.START))
            .findFirst()
            .orElse(0);
    return new Picture(
        graph.title(),
        placement.width(),
        placement.height(),
        content,
        graph.nodes().isEmpty()
            ? Point.ORIGIN
            : new Point(box(start).centre().x(), box(start).top()));
  }

  /** The edges, of which those with the same ends become one with all their labels. */
  private static List<Link> merged(List<Graph.Edge> edges, Map<String, Integer> indices) {
    Map<Link, Set<String>> labels = new LinkedHashMap<>();
    for (Graph.Edge edge : edges) {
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
  private Route attached(Link link, Route route) {
    boolean fromCentres = graph.kind() == Graph.Kind.UNDIRECTED;
    if (!fromCentres && graph.kind() != Graph.Kind.AUTOMATON) {
      return route;
    }
    List<Point> given = route.points();
    List<Point> points = new ArrayList<>(given);
    int inward = fromCentres ? 1 : 0;
    points.set(0, outline(link.from(), given.get(inward)));
    points.set(points.size() - 1, outline(link.to(), given.get(given.size() - 1 - inward)));
    return new Route(points, route.curved(), route.label());
  }

  private Point outline(int node, Point towards) {
    Box box = box(node);
    return node < graph.nodes().size()
        ? box.border(towards, NodeFigure.roundness(box))
        : box.centre();
  }
}
