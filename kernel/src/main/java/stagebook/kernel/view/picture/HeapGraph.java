package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.HeapScene;
import stagebook.vm.base.Span;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Roots;

/**
 * A heap's chosen close-up as a graph, for a file: a node for the roots, and one for each object.
 */
final class HeapGraph {
  private static final String ROOTS = "roots";

  private HeapGraph() {}

  static Graph of(HeapMap map) {
    HeapScene scene = map.closeUps().get(map.chosen()).scene();
    Map<String, String> names =
        scene.objects().stream()
            .collect(Collectors.toMap(object -> "@" + object.address(), HeapGraph::name));
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    List<String> roots = new ArrayList<>();
    for (Roots.Root root : scene.roots()) {
      String target = Tagged.text(root.pointer());
      roots.add(root.name() + " = " + target);
      edges.add(new Graph.Edge(ROOTS, names.getOrDefault(target, ROOTS), root.name()));
    }
    nodes.add(new Graph.Node(ROOTS, roots, ROOTS, Set.of(), Span.NONE));
    for (HeapScene.Item object : scene.objects()) {
      List<String> lines = new ArrayList<>();
      for (int at = 1; at < object.words().size(); at++) {
        String field = object.site().fields().get(at - 1);
        String target = names.get(object.words().get(at));
        lines.add(field + " = " + object.words().get(at));
        if (target != null) {
          edges.add(new Graph.Edge(name(object), target, field, !object.live()));
        }
      }
      nodes.add(
          new Graph.Node(
              name(object),
              lines,
              object.live() ? "live" : "garbage",
              Set.of(),
              object.site().span()));
    }
    return new Graph(map.title(), Graph.Kind.FLOW, nodes, edges);
  }

  private static String name(HeapScene.Item object) {
    return "@" + object.address() + " " + object.site().title();
  }
}
