package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Places an undirected graph on a ring, where no edge passes through a node however dense the graph
 * is. Nodes without edges stand in rows underneath.
 */
final class RingLayout {
  private static final int GAP = 26;
  private static final int MIN_ROW_WIDTH = 480;

  private RingLayout() {}

  static Placement place(List<Box> sizes, List<Placement.Link> links) {
    BitSet linked = new BitSet();
    for (Placement.Link link : links) {
      linked.set(link.from());
      linked.set(link.to());
    }
    int count = linked.cardinality();
    double wide = sizes.stream().mapToDouble(Box::width).max().orElse(0);
    double high = sizes.stream().mapToDouble(Box::height).max().orElse(0);
    double apart = StrictMath.hypot(wide, high) + GAP / 2.0;
    double radius = count < 2 ? 0 : Math.max(apart, apart / (2 * StrictMath.sin(Math.PI / count)));
    double width = count == 0 ? 0 : 2 * radius + wide;
    double height = 0;
    List<Box> nodes = new ArrayList<>(sizes);
    int seat = 0;
    for (int index : linked.stream().toArray()) {
      double angle = 2 * Math.PI * seat++ / count;
      nodes.set(
          index,
          sizes
              .get(index)
              .centredAt(
                  new Point(
                      width / 2 + radius * StrictMath.sin(angle),
                      high / 2 + radius * (1 - StrictMath.cos(angle)))));
      height = Math.max(height, nodes.get(index).bottom());
    }
    int perRow = (int) Math.max(1, Math.max(width, MIN_ROW_WIDTH) / (wide + GAP / 2.0));
    double top = count == 0 ? 0 : height + GAP;
    seat = 0;
    for (int index = linked.nextClearBit(0);
        index < sizes.size();
        index = linked.nextClearBit(index + 1)) {
      int row = seat / perRow;
      double left = (seat++ % perRow) * (wide + GAP / 2.0);
      nodes.set(
          index,
          sizes
              .get(index)
              .centredAt(new Point(left + wide / 2, top + row * (high + GAP / 2.0) + high / 2)));
      width = Math.max(width, left + wide);
      height = Math.max(height, nodes.get(index).bottom());
    }
    return new Placement(
        width, height, nodes, links.stream().map(link -> chord(nodes, link)).toList());
  }

  private static Placement.Route chord(List<Box> nodes, Placement.Link link) {
    Point from = nodes.get(link.from()).centre();
    Point to = nodes.get(link.to()).centre();
    return new Placement.Route(List.of(from, to), false, from.towards(to, from.distanceTo(to) / 2));
  }
}
