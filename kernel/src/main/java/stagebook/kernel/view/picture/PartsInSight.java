package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import stagebook.compiler.shape.Change;
import stagebook.compiler.shape.Graph;
import stagebook.kernel.view.picture.Placement.Link;
import stagebook.vm.base.Job;

/**
 * Follows a drawing's changes, and tells what they do to the parts of its {@link MovingPicture}.
 */
final class PartsInSight {
  private final GraphLayout layout;
  private final Map<Graph.Node, Integer> partOf;

  /** By a node's index, the part that it looks like. */
  private final int[] look;

  private final BitSet removed = new BitSet();
  private final BitSet cut = new BitSet();
  private final Map<List<Integer>, List<Integer>> linksByEnds = new HashMap<>();
  private BitSet shown = new BitSet();

  PartsInSight(Graph graph, GraphLayout layout, Map<Graph.Node, Integer> partOf) {
    this.layout = layout;
    this.partOf = partOf;
    this.look =
        graph.nodes().stream().mapToInt(node -> Objects.requireNonNull(partOf.get(node))).toArray();
    for (int at = 0; at < layout.links().size(); at++) {
      Link link = layout.links().get(at);
      linksByEnds
          .computeIfAbsent(List.of(link.from(), link.to()), ends -> new ArrayList<>())
          .add(at);
    }
  }

  boolean shows(int part) {
    return shown.get(part);
  }

  MovingPicture.Moment after(List<Change> changes) {
    Job.checkpoint();
    List<Integer> litNodes = new ArrayList<>();
    List<Integer> litLinks = new ArrayList<>();
    List<Integer> ringed = new ArrayList<>();
    for (Change change : changes) {
      switch (change) {
        case Change.Put(Graph.Node node) -> {
          look[layout.indexOf(node.name())] = Objects.requireNonNull(partOf.get(node));
          removed.clear(layout.indexOf(node.name()));
        }
        case Change.Remove(String node) -> removed.set(layout.indexOf(node));
        case Change.Cut(Graph.Edge edge) -> links(edge).forEach(cut::set);
        case Change.Join(Graph.Edge edge) -> links(edge).forEach(cut::clear);
        case Change.Light(String node) -> litNodes.add(layout.indexOf(node));
        case Change.Ring(String node) -> ringed.add(layout.indexOf(node));
        case Change.Follow(String from, String to) -> litLinks.addAll(links(from, to));
      }
    }
    BitSet flipped = shown;
    shown = inSight();
    flipped.xor(shown);
    return new MovingPicture.Moment(
        flipped.stream().boxed().toList(),
        Stream.concat(litNodes.stream().map(node -> look[node]), litLinks.stream()).toList(),
        ringed.stream().map(node -> look[node]).toList());
  }

  private BitSet inSight() {
    BitSet parts = new BitSet();
    for (int node = 0; node < look.length; node++) {
      parts.set(look[node], !removed.get(node));
    }
    for (int at = 0; at < layout.links().size(); at++) {
      Link link = layout.links().get(at);
      parts.set(at, !cut.get(at) && !removed.get(link.from()) && !removed.get(link.to()));
    }
    return parts;
  }

  private List<Integer> links(Graph.Edge edge) {
    return links(edge.from(), edge.to()).stream()
        .filter(at -> layout.links().get(at).special() == edge.special())
        .toList();
  }

  private List<Integer> links(String from, String to) {
    return linksByEnds.getOrDefault(List.of(layout.indexOf(from), layout.indexOf(to)), List.of());
  }
}
