package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stagebook.vm.base.Job;

/** Places trees side by side. Each subtree has a column to itself, so no branch crosses a node. */
final class ForestLayout {
  private static final int LEVEL_GAP = 13;
  private static final int SIBLING_GAP = 8;

  private final List<Box> sizes;
  private final List<List<Integer>> children = new ArrayList<>();
  private final double[] widths;
  private final double[] middles;
  private final int[] depths;
  private final int[] heights;

  private ForestLayout(List<Box> sizes) {
    this.sizes = sizes;
    this.widths = new double[sizes.size()];
    this.middles = new double[sizes.size()];
    this.depths = new int[sizes.size()];
    this.heights = new int[sizes.size()];
    sizes.forEach(size -> children.add(new ArrayList<>()));
  }

  /**
   * Links lead from parents to children. If {@code onLeaves}, all leaves stand in the lowest row.
   */
  static Placement place(List<Box> sizes, List<Placement.Link> links, boolean onLeaves) {
    ForestLayout forest = new ForestLayout(sizes);
    BitSet roots = new BitSet();
    roots.set(0, sizes.size());
    for (Placement.Link link : links) {
      forest.children.get(link.from()).add(link.to());
      roots.clear(link.to());
    }
    double width = 0;
    for (int root : roots.stream().toArray()) {
      forest.measure(root, 0);
      forest.spread(root, width);
      width += forest.widths[root];
    }
    int lowest = Arrays.stream(forest.heights).max().orElse(0);
    double row = sizes.stream().mapToDouble(Box::height).max().orElse(0);
    List<Box> nodes = new ArrayList<>();
    for (int node = 0; node < sizes.size(); node++) {
      int level = onLeaves ? lowest - forest.heights[node] : forest.depths[node];
      nodes.add(
          sizes
              .get(node)
              .centredAt(new Point(forest.middles[node], level * (row + LEVEL_GAP) + row / 2)));
    }
    return new Placement(
        width,
        lowest * (row + LEVEL_GAP) + row,
        nodes,
        links.stream().map(link -> branch(nodes.get(link.from()), nodes.get(link.to()))).toList());
  }

  private void measure(int node, int depth) {
    Job.checkpoint();
    depths[node] = depth;
    for (int child : children.get(node)) {
      measure(child, depth + 1);
      heights[node] = Math.max(heights[node], heights[child] + 1);
    }
    widths[node] = Math.max(sizes.get(node).width() + SIBLING_GAP, widthBelow(node));
  }

  private void spread(int node, double left) {
    List<Integer> below = children.get(node);
    double next = left + (widths[node] - widthBelow(node)) / 2;
    for (int child : below) {
      spread(child, next);
      next += widths[child];
    }
    double wanted =
        below.isEmpty() ? next : (middles[below.getFirst()] + middles[below.getLast()]) / 2;
    double half = (sizes.get(node).width() + SIBLING_GAP) / 2;
    middles[node] = Math.max(left + half, Math.min(wanted, left + widths[node] - half));
  }

  private double widthBelow(int node) {
    return children.get(node).stream().mapToDouble(child -> widths[child]).sum();
  }

  private static Placement.Route branch(Box parent, Box child) {
    Point from = new Point(parent.centre().x(), parent.bottom());
    Point bend = new Point(child.centre().x(), parent.bottom() + LEVEL_GAP);
    Point to = new Point(child.centre().x(), child.top());
    return new Placement.Route(
        bend.distanceTo(to) < 1 ? List.of(from, to) : List.of(from, bend, to), false, from);
  }
}
