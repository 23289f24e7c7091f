package stagebook.kernel.view.picture;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.List;
import stagebook.kernel.view.markup.Html.Element;

/** Draws an edge. Its head is a path of its own, because an SVG marker would need a fixed id. */
final class EdgeFigure {
  private static final int HEAD_LENGTH = 8;
  private static final double HEAD_SPREAD = 0.45;
  private static final int CORNER = 8;

  private EdgeFigure() {}

  static Element draw(Placement.Link link, Placement.Route route, boolean directed) {
    List<Point> points = route.points();
    Element edge =
        tag("g", "sb-edge")
            .add(
                tag("path")
                    .with("d", route.curved() ? curve(points) : rounded(points))
                    .with("fill", "none")
                    .with("stroke", "currentColor")
                    .with("opacity", directed ? ".65" : ".5")
                    .with("stroke-width", "1.3")
                    .with("stroke-dasharray", link.special() ? "5 4" : ""));
    if (directed) {
      edge.add(tag("path").with("d", head(points)).with("opacity", ".85"));
    }
    return link.label().isEmpty()
        ? edge
        : edge.add(Ink.text(route.label().x(), route.label().y(), link.label()));
  }

  private static String curve(List<Point> points) {
    StringBuilder path = new StringBuilder("M" + points.getFirst());
    for (int at = 1; at < points.size(); at += 3) {
      List<Point> piece = points.subList(at, Math.min(at + 3, points.size()));
      path.append("LQC".charAt(piece.size() - 1))
          .append(String.join(" ", piece.stream().map(Point::toString).toList()));
    }
    return path.toString();
  }

  private static String rounded(List<Point> points) {
    StringBuilder path = new StringBuilder("M" + points.getFirst());
    for (int at = 1; at < points.size() - 1; at++) {
      Point corner = points.get(at);
      Point before = points.get(at - 1);
      Point after = points.get(at + 1);
      double radius =
          Math.min(CORNER, Math.min(corner.distanceTo(before), corner.distanceTo(after)) / 2);
      path.append('L')
          .append(corner.towards(before, radius))
          .append('Q')
          .append(corner)
          .append(' ')
          .append(corner.towards(after, radius));
    }
    return path.append('L').append(points.getLast()).toString();
  }

  private static String head(List<Point> points) {
    Point tip = points.getLast();
    Point behind =
        points.reversed().stream()
            .filter(point -> point.distanceTo(tip) > HEAD_LENGTH / 2.0)
            .findFirst()
            .orElse(points.getFirst());
    Point base = tip.towards(behind, HEAD_LENGTH);
    double acrossX = (tip.y() - base.y()) * HEAD_SPREAD;
    double acrossY = (base.x() - tip.x()) * HEAD_SPREAD;
    return "M"
        + tip
        + "L"
        + new Point(base.x() + acrossX, base.y() + acrossY)
        + "L"
        + new Point(base.x() - acrossX, base.y() - acrossY)
        + "Z";
  }
}
