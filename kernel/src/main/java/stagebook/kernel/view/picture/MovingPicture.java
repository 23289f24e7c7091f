package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Scene;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Job;

/**
 * A drawing with each of its edges, and each look of each node, as a part that can be shown alone.
 * The parts are the children of its content. As it stands it shows the last moment.
 *
 * @param still that moment without the parts that are out of sight
 */
public record MovingPicture(Picture picture, Picture still, List<Moment> moments) {
  /**
   * Parts by their indices.
   *
   * @param flipped those that appear or vanish; before the first moment none is in sight
   */
  public record Moment(List<Integer> flipped, List<Integer> lit, List<Integer> ringed) {}

  public static MovingPicture of(Scene.Drawing drawing) {
    Graph graph = drawing.graph();
    Map<String, Set<Graph.Node>> looks = looks(drawing);
    List<Box> sizes =
        graph.nodes().stream()
            .map(node -> roomFor(looks.getOrDefault(node.name(), Set.of()), graph.kind()))
            .toList();
    GraphLayout layout = new GraphLayout(graph, sizes);
    List<Element> parts = new ArrayList<>();
    for (int at = 0; at < layout.links().size(); at++) {
      parts.add(layout.edge(at));
    }
    Map<String, String> colours = Ink.groups(graph);
    Map<Graph.Node, Integer> partOf = new HashMap<>();
    for (Set<Graph.Node> ofNode : looks.values()) {
      for (Graph.Node look : ofNode) {
        Job.checkpoint();
        partOf.put(look, parts.size());
        parts.add(
            new NodeFigure(look, graph.kind())
                .draw(layout.box(layout.indexOf(look.name())), colours)
                .classed(look.group().isEmpty() ? "sb-node" : "sb-node sb-coloured"));
      }
    }
    PartsInSight sight = new PartsInSight(graph, layout, partOf);
    List<Moment> moments = drawing.moments().stream().map(sight::after).toList();
    Element all = tag("g");
    Element last = tag("g");
    for (int at = 0; at < parts.size(); at++) {
      all.add(parts.get(at).with("display", sight.shows(at) ? "" : "none"));
      if (sight.shows(at)) {
        last.add(parts.get(at));
      }
    }
    return new MovingPicture(layout.picture(all), layout.picture(last), moments);
  }

  /** By a node's name, the looks in which it is ever seen. */
  private static Map<String, Set<Graph.Node>> looks(Scene.Drawing drawing) {
    Map<String, Set<Graph.Node>> looks = new LinkedHashMap<>();
    drawing
        .graph()
        .nodes()
        .forEach(node -> looks.put(node.name(), new LinkedHashSet<>(List.of(node))));
    for (List<Change> moment : drawing.moments()) {
      for (Change change : moment) {
        if (change instanceof Change.Put(Graph.Node node)) {
          Objects.requireNonNull(looks.get(node.name())).add(node);
        }
      }
    }
    return looks;
  }

  private static Box roomFor(Set<Graph.Node> looks, Graph.Kind kind) {
    return looks.stream()
        .map(look -> new NodeFigure(look, kind).size())
        .reduce(
            Box.sized(0, 0),
            (a, b) -> Box.sized(Math.max(a.width(), b.width()), Math.max(a.height(), b.height())));
  }
}
