package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.*;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import stagebook.vm.base.Job;

/** Places a directed graph in layers. Only this class names ELK, which thus loads on first use. */
final class LayeredLayout {
  static {
    // ELK copies its options' defaults through this registry. Its service lookup is not needed.
    LayoutMetaDataService.initElkReflect();
  }

  private LayeredLayout() {}

  /** An automaton runs to the right along curves; anything else runs down along straight lines. */
  static Placement place(List<Box> sizes, List<Placement.Link> links, boolean automaton) {
    ElkNode graph = ElkGraphUtil.createGraph();
    configure(graph, automaton);
    List<ElkNode> nodes = new ArrayList<>();
    for (Box size : sizes) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      node.setDimensions(size.width(), size.height());
      node.setProperty(
          LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH);
      nodes.add(node);
    }
    Set<Integer> entered = links.stream().map(Placement.Link::to).collect(Collectors.toSet());
    // States are numbered as they are found. Laid out in that order, they need far fewer layers.
    Predicate<Placement.Link> turned =
        link -> automaton && link.from() > link.to() && entered.contains(link.from());
    List<ElkEdge> edges = new ArrayList<>();
    for (Placement.Link link : links) {
      ElkNode from = nodes.get(link.from());
      ElkNode to = nodes.get(link.to());
      ElkEdge edge =
          turned.test(link)
              ? ElkGraphUtil.createSimpleEdge(to, from)
              : ElkGraphUtil.createSimpleEdge(from, to);
      if (!link.label().isEmpty()) {
        ElkGraphUtil.createLabel(link.label(), edge)
            .setDimensions(Ink.width(link.label()) + 4, Ink.LINE_HEIGHT - 2);
      }
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new Stoppable());
    return new Placement(
        graph.getWidth(),
        graph.getHeight(),
        nodes.stream().map(LayeredLayout::box).toList(),
        IntStream.range(0, edges.size())
            .mapToObj(at -> route(edges.get(at), automaton, turned.test(links.get(at))))
            .toList());
  }

  private static void configure(ElkNode graph, boolean automaton) {
    graph.setProperty(LayeredOptions.DIRECTION, automaton ? Direction.RIGHT : Direction.DOWN);
    graph.setProperty(
        LayeredOptions.EDGE_ROUTING, automaton ? EdgeRouting.SPLINES : EdgeRouting.ORTHOGONAL);
    // Depth first from the start, so that the edges that point back are the loops' own.
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT,
        automaton ? FixedAlignment.BALANCED : FixedAlignment.NONE);
    graph.setProperty(
        LayeredOptions.EDGE_LABELS_SIDE_SELECTION,
        automaton ? EdgeLabelSideSelection.ALWAYS_UP : EdgeLabelSideSelection.SMART_DOWN);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(2));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, automaton ? 14.0 : 18.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, automaton ? 7.0 : 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, automaton ? 5.0 : 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
  }

  private static Box box(ElkShape shape) {
    return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
  }

  private static Placement.Route route(ElkEdge edge, boolean curved, boolean turned) {
    ElkEdgeSection section = edge.getSections().getFirst();
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    Point label =
        edge.getLabels().isEmpty() ? points.getFirst() : box(edge.getLabels().getFirst()).centre();
    return new Placement.Route(turned ? points.reversed() : points, curved, label);
  }

  /** Looks at the stop button whenever ELK starts on a part of its work. */
  private static final class Stoppable extends NullElkProgressMonitor {
    @Override
    public IElkProgressMonitor subTask(float work) {
      Job.checkpoint();
      return this;
    }
  }
}
