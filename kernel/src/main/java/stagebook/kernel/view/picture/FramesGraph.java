package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.shape.Frames;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Link;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Word;

/** A state as a graph, for a file: a node for each frame and object, and an edge for each arrow. */
final class FramesGraph {
  private FramesGraph() {}

  static Graph of(Frames frames) {
    List<Area> areas =
        frames.state().areas().stream()
            .filter(area -> area.kind() == Snapshot.Kind.FRAME || !area.words().isEmpty())
            .toList();
    Map<String, String> homes = new HashMap<>();
    areas.stream()
        .filter(area -> area.kind() == Snapshot.Kind.FRAME || area.kind() == Snapshot.Kind.STACK)
        .forEach(area -> homes.put(Snapshot.placeOfCall(area.depth()), name(area)));
    areas.forEach(area -> area.words().forEach(word -> homes.put(word.place(), name(area))));
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (Area area : areas) {
      nodes.add(node(area));
      for (Word word : area.words()) {
        String target = homes.get(word.value().text());
        if (target != null) {
          Link.from(word)
              .map(link -> new Graph.Edge(name(area), target, label(word), link != Link.POINTER))
              .ifPresent(edges::add);
        }
      }
    }
    return new Graph(frames.title(), Graph.Kind.FLOW, nodes, edges);
  }

  private static Graph.Node node(Area area) {
    List<String> lines = new ArrayList<>();
    for (Word word : area.words()) {
      if (!word.value().text().isEmpty()) {
        String place = word.place().equals(word.name()) ? "" : word.place() + " ";
        lines.add(place + label(word) + " = " + word.value().text());
      }
    }
    if (area.omitted() > 0) {
      lines.add("… and " + Words.count(area.omitted(), "more word"));
    }
    return new Graph.Node(name(area), lines, "", Set.of(), Span.NONE);
  }

  /** Titles may repeat, but depths and addresses do not. */
  private static String name(Area area) {
    return switch (area.kind()) {
      case FRAME -> area.depth() + ": " + area.title();
      case OBJECT -> area.words().getFirst().place() + " " + area.title();
      case CONTROL, REGISTERS, VARIABLES, STACK -> area.title();
    };
  }

  private static String label(Word word) {
    return word.name().isEmpty() ? word.role().description() : word.name();
  }
}
