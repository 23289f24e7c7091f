package stagebook.kernel.view.picture;

/** A place in a picture; y grows downwards. */
public record Point(double x, double y) {
  static final Point ORIGIN = new Point(0, 0);

  double distanceTo(Point other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }

  /** The point that lies {@code distance} from here on the way to {@code goal}. */
  Point towards(Point goal, double distance) {
    double part = distance / Math.max(distanceTo(goal), 1e-9);
    return new Point(x + (goal.x - x) * part, y + (goal.y - y) * part);
  }

  /** As a path writes it. */
  @Override
  public String toString() {
    return Math.round(x) + " " + Math.round(y);
  }
}
