package stagebook.kernel.view.picture;

import java.awt.geom.Rectangle2D;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;

/** A rectangle in a picture. */
record Box(double left, double top, double width, double height) {
  static Box sized(double width, double height) {
    return new Box(0, 0, width, height);
  }

  Point centre() {
    return new Point(left + width / 2, top + height / 2);
  }

  double bottom() {
    return top + height;
  }

  double right() {
    return left + width;
  }

  boolean overlaps(Box other) {
    return left < other.right()
        && other.left < right()
        && top < other.bottom()
        && other.top < bottom();
  }

  /** Whether the straight line between two points touches it. */
  boolean meets(Point from, Point to) {
    return new Rectangle2D.Double(left, top, width, height)
        .intersectsLine(from.x(), from.y(), to.x(), to.y());
  }

  Box movedTo(double newLeft, double newTop) {
    return new Box(newLeft, newTop, width, height);
  }

  Box centredAt(Point point) {
    return new Box(point.x() - width / 2, point.y() - height / 2, width, height);
  }

  Box inset(double by) {
    return new Box(left + by, top + by, width - 2 * by, height - 2 * by);
  }

  Element rect(double radius) {
    Element rect =
        Html.tag("rect").with("x", left).with("y", top).with("width", width).with("height", height);
    return radius > 0 ? rect.with("rx", radius) : rect;
  }

  /** Where the line from the centre to {@code outside} crosses the border, with rounded corners. */
  Point border(Point outside, double radius) {
    Point centre = centre();
    double near = 0;
    double far = width + height;
    while (far - near > 0.25) {
      double middle = (near + far) / 2;
      Point point = centre.towards(outside, middle);
      double overX = Math.max(0, Math.abs(point.x() - centre.x()) - (width / 2 - radius));
      double overY = Math.max(0, Math.abs(point.y() - centre.y()) - (height / 2 - radius));
      if (StrictMath.hypot(overX, overY) <= radius) {
        near = middle;
      } else {
        far = middle;
      }
    }
    return centre.towards(outside, far);
  }
}
