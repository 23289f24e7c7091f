package stagebook.kernel.view.picture;

import java.util.List;

/** Where a layout put a graph's nodes and edges, in the order in which it was given them. */
record Placement(double width, double height, List<Box> nodes, List<Route> edges) {
  /** An edge to be placed, between nodes given by their indices. */
  record Link(int from, int to, String label, boolean special) {}

  /**
   * The way that an edge takes.
   *
   * @param curved whether the points between the ends are those of cubic Bézier curves
   */
  record Route(List<Point> points, boolean curved, Point label) {}
}
