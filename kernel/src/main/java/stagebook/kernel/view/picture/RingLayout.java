package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.base.Job;

/**
 * Places an undirected graph on an oval, which is wide and low as a screen is. An edge bends
 * inwards where it would meet a node. Nodes without edges stand in rows underneath.
 */
final class RingLayout {
  /** What a projector shows without scrolling. */
  private static final int WIDTH = 640;

  private static final int GAP = 8;
  private static final int PLACES_PER_NODE = 40;
  private static final double GROWTH = 1.05;

  /** The part of the way to the centre at which an edge's control point lies. */
  private static final double BEND = 0.6;

  /** The half axes of the line through the nodes' centres, which lies around the origin. */
  private record Oval(double across, double down) {
    Point at(double angle) {
      return new Point(-across * StrictMath.cos(angle), -down * StrictMath.sin(angle));
    }

    Oval larger(double mostAcross) {
      boolean widens = across * GROWTH <= mostAcross || down >= across;
      return new Oval(
          widens ? across * GROWTH : across, down * (widens ? StrictMath.cbrt(GROWTH) : GROWTH));
    }
  }

  private RingLayout() {}

  static Placement place(List<Box> sizes, List<Placement.Link> links) {
    BitSet linked = new BitSet();
    for (Placement.Link link : links) {
      linked.set(link.from());
      linked.set(link.to());
    }
    List<Box> ring = ring(linked.stream().mapToObj(sizes::get).toList());
    Point centre =
        new Point(
            -ring.stream().mapToDouble(Box::left).min().orElse(0),
            -ring.stream().mapToDouble(Box::top).min().orElse(0));
    List<Box> nodes = new ArrayList<>(sizes);
    int seat = 0;
    double top = 0;
    for (int index : linked.stream().toArray()) {
      Box box = ring.get(seat++);
      nodes.set(index, box.movedTo(box.left() + centre.x(), box.top() + centre.y()));
      top = Math.max(top, nodes.get(index).bottom() + GAP);
    }
    double left = 0;
    double below = top;
    for (int index = linked.nextClearBit(0);
        index < sizes.size();
        index = linked.nextClearBit(index + 1)) {
      if (left > 0 && left + sizes.get(index).width() > WIDTH) {
        left = 0;
        top = below;
      }
      nodes.set(index, sizes.get(index).movedTo(left, top));
      left = nodes.get(index).right() + GAP;
      below = Math.max(below, nodes.get(index).bottom() + GAP);
    }
    return new Placement(
        nodes.stream().mapToDouble(Box::right).max().orElse(0),
        nodes.stream().mapToDouble(Box::bottom).max().orElse(0),
        nodes,
        links.stream().map(link -> chord(nodes, link, centre)).toList());
  }

  /** The nodes on the least oval that holds them, as far apart as it allows. */
  private static List<Box> ring(List<Box> sizes) {
    if (sizes.isEmpty()) {
      return sizes;
    }
    double widest = sizes.stream().mapToDouble(Box::width).max().orElse(0);
    Oval oval = new Oval(130, 46);
    // While the oval can still widen, room for the edges costs little.
    while (seat(sizes, oval, oval.across() * GROWTH <= (WIDTH - widest) / 2 ? 2 * GAP : GAP)
        .isEmpty()) {
      oval = oval.larger((WIDTH - widest) / 2);
    }
    List<Box> best = seat(sizes, oval, GAP);
    for (double gap = GAP * GROWTH; gap < WIDTH; gap *= GROWTH) {
      List<Box> wider = seat(sizes, oval, gap);
      best = wider.isEmpty() ? best : wider;
    }
    return best;
  }

  /**
   * Each node at the next place that is {@code gap} clear of the others; none if they do not fit.
   */
  private static List<Box> seat(List<Box> sizes, Oval oval, double gap) {
    Job.checkpoint();
    List<Box> seated = new ArrayList<>();
    int places = PLACES_PER_NODE * sizes.size();
    for (int place = 0; place < places && seated.size() < sizes.size(); place++) {
      Box box = sizes.get(seated.size()).centredAt(oval.at(2 * Math.PI * place / places));
      if (seated.reversed().stream().noneMatch(box.inset(-gap)::overlaps)) {
        seated.add(box);
      }
    }
    return seated.size() == sizes.size() ? seated : List.of();
  }

  private static Placement.Route chord(List<Box> nodes, Placement.Link link, Point centre) {
    Point from = nodes.get(link.from()).centre();
    Point to = nodes.get(link.to()).centre();
    Point middle = from.towards(to, from.distanceTo(to) / 2);
    if (IntStream.range(0, nodes.size())
        .noneMatch(
            node ->
                node != link.from()
                    && node != link.to()
                    && nodes.get(node).inset(-GAP / 2.0).meets(from, to))) {
      return new Placement.Route(List.of(from, to), false, middle);
    }
    Point control = middle.towards(centre, BEND * middle.distanceTo(centre));
    return new Placement.Route(
        List.of(from, control, to), true, middle.towards(control, middle.distanceTo(control) / 2));
  }
}
