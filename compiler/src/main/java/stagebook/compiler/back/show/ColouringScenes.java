package stagebook.compiler.back.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import stagebook.compiler.back.regalloc.ColouringStep;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Scene;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** An interference graph as it is merged, taken apart, and put together again in colour. */
final class ColouringScenes {
  /** With more nodes than this, edges are a tangle, and only a node's neighbours are picked out. */
  private static final int MAX_JOINED = 30;

  private static final int NAMES_SHOWN = 8;

  private final Map<String, Graph.Node> coloured = new LinkedHashMap<>();
  private final Map<String, Set<Graph.Edge>> edgesAt = new HashMap<>();
  private final Set<Graph.Edge> edges = new LinkedHashSet<>();
  private final Map<String, List<String>> absorbed = new HashMap<>();
  private final Set<String> absent = new HashSet<>();
  private final List<String> stack = new ArrayList<>();
  private final List<Change> start = new ArrayList<>();

  /** A node stays for the step that takes it out, so that its last neighbours can be counted. */
  private final List<Change> leaving = new ArrayList<>();

  private ColouringScenes(Graph graph) {
    graph.nodes().forEach(node -> coloured.put(node.name(), node));
    graph.edges().forEach(this::add);
    coloured.keySet().forEach(name -> start.add(uncoloured(name, Set.of())));
  }

  /** The last line of each node of {@code graph} says where its variable ends up. */
  static List<Scene> of(Graph graph, List<ColouringStep> steps) {
    ColouringScenes scenes = new ColouringScenes(graph);
    boolean joined = scenes.edgesAt.size() <= MAX_JOINED;
    List<List<Change>> moments = new ArrayList<>(List.of(scenes.start));
    List<Cell> stacks = new ArrayList<>(List.of(scenes.stack()));
    List<Cell> neighbours = new ArrayList<>(List.of(Cell.of("–")));
    for (ColouringStep step : steps) {
      Job.checkpoint();
      moments.add(scenes.take(step));
      stacks.add(scenes.stack());
      neighbours.add(scenes.neighbours(step));
    }
    Scene stack = new Scene.Caption("set aside", stacks);
    Scene drawing =
        new Scene.Drawing(
            new Graph(
                graph.title(),
                graph.kind(),
                graph.nodes(),
                joined ? List.copyOf(scenes.edges) : List.of()),
            joined ? "dashed edge: a copy" : "too many edges to draw; ringed: neighbours",
            moments);
    return joined
        ? List.of(stack, drawing)
        : List.of(stack, new Scene.Caption("neighbours", neighbours), drawing);
  }

  private List<Change> take(ColouringStep step) {
    String name = step.first().name();
    List<Change> changes = new ArrayList<>(leaving);
    leaving.clear();
    switch (step) {
      case ColouringStep.Coalesced merge -> merge(name, merge.absorbed().name(), changes);
      case ColouringStep.Simplified simplified -> changes.add(setAside(name, Graph.Trait.PENDING));
      case ColouringStep.MaySpill maySpill -> changes.add(setAside(name, Graph.Trait.TROUBLED));
      case ColouringStep.Selected selected -> changes.add(putBack(name));
      case ColouringStep.Spilled spilled -> changes.add(putBack(name));
    }
    changes.add(new Change.Light(name));
    for (Graph.Edge edge : interferences(name)) {
      changes.add(new Change.Ring(otherEnd(edge, name)));
      changes.add(new Change.Follow(edge.from(), edge.to()));
    }
    return changes;
  }

  /** A node's edges to those that are in the graph now. */
  private List<Graph.Edge> interferences(String name) {
    return edgesAt(name).stream()
        .filter(edge -> !edge.special() && !absent.contains(otherEnd(edge, name)))
        .toList();
  }

  /** Once nodes come back, all that are in the graph have their places. */
  private Cell neighbours(ColouringStep step) {
    String name = step.first().name();
    boolean placed =
        step instanceof ColouringStep.Selected || step instanceof ColouringStep.Spilled;
    List<String> all =
        interferences(name).stream()
            .map(edge -> otherEnd(edge, name))
            .map(other -> placed ? other + " " + node(other).lines().getLast() : other)
            .toList();
    int more = all.size() - NAMES_SHOWN;
    return Cell.of(
        all.isEmpty()
            ? "none"
            : more > 0
                ? String.join(", ", all.subList(0, NAMES_SHOWN))
                    + " and "
                    + Words.number(more)
                    + " more"
                : String.join(", ", all));
  }

  private Graph.Node node(String name) {
    return Objects.requireNonNull(coloured.get(name));
  }

  private void merge(String kept, String gone, List<Change> changes) {
    List<String> members = absorbed.computeIfAbsent(kept, key -> new ArrayList<>());
    members.add(gone);
    members.addAll(absorbed.getOrDefault(gone, List.of()));
    absent.add(gone);
    changes.add(new Change.Remove(gone));
    changes.add(uncoloured(kept, Set.of()));
    for (Graph.Edge edge : edgesAt(gone)) {
      String other = otherEnd(edge, gone);
      Graph.Edge moved = new Graph.Edge(kept, other, "", edge.special());
      boolean known =
          edges.contains(moved) || edges.contains(new Graph.Edge(other, kept, "", edge.special()));
      if (!known && !other.equals(kept) && !absent.contains(other)) {
        add(moved);
        start.add(new Change.Cut(moved));
        changes.add(new Change.Join(moved));
      }
    }
  }

  private Change setAside(String name, Graph.Trait how) {
    stack.add(name);
    absent.add(name);
    leaving.add(new Change.Remove(name));
    return uncoloured(name, Set.of(how));
  }

  private Change putBack(String name) {
    stack.removeLast();
    absent.remove(name);
    Graph.Node node = node(name);
    return put(node, node.lines(), node.group(), node.traits());
  }

  private Change uncoloured(String name, Set<Graph.Trait> traits) {
    Graph.Node node = node(name);
    return put(node, node.lines().subList(0, node.lines().size() - 1), "", traits);
  }

  private Change put(Graph.Node node, List<String> lines, String group, Set<Graph.Trait> traits) {
    List<String> members = absorbed.getOrDefault(node.name(), List.of());
    List<String> all = new ArrayList<>(lines);
    if (!members.isEmpty()) {
      all.addFirst(
          "+" + (members.size() > 2 ? members.size() + " more" : String.join("+", members)));
    }
    return new Change.Put(new Graph.Node(node.name(), all, group, traits, node.span()));
  }

  private Cell stack() {
    int hidden = Math.max(0, stack.size() - NAMES_SHOWN);
    return Cell.of(
        stack.isEmpty()
            ? "nothing"
            : (hidden > 0 ? "… " : "") + String.join(" ", stack.subList(hidden, stack.size())));
  }

  private void add(Graph.Edge edge) {
    edges.add(edge);
    edgesAt.computeIfAbsent(edge.from(), key -> new LinkedHashSet<>()).add(edge);
    edgesAt.computeIfAbsent(edge.to(), key -> new LinkedHashSet<>()).add(edge);
  }

  private Set<Graph.Edge> edgesAt(String name) {
    return edgesAt.getOrDefault(name, Set.of());
  }

  private static String otherEnd(Graph.Edge edge, String name) {
    return edge.from().equals(name) ? edge.to() : edge.from();
  }
}
