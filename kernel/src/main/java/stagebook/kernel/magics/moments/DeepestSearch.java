package stagebook.kernel.magics.moments;

import stagebook.kernel.magics.moments.SnapshotPicker.Range;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Step;

/** Watches a whole run for the steps during which the most calls are active. */
final class DeepestSearch implements Observer.OfPlaces {
  /** How many steps of the deepest call are looked at for the best picture. */
  private static final int WINDOW = 200;

  private int deepest;
  private Range firstStay = new Range(0, 0);
  private Range lastStay = firstStay;
  private long lastWritten;
  private int depth;

  @Override
  public long nextWanted(long done) {
    return done + 1;
  }

  @Override
  public void after(Step step) {
    seeDepth(step);
    lastWritten = step.span().isNone() ? lastWritten : step.number();
    depth = step.depth();
  }

  /**
   * A call is best seen when it has just made its variables. Of the deepest calls the first is
   * taken, unless the last has more to show, with a heap.
   */
  SnapshotPicker atDeepest() {
    return new SnapshotPicker(firstStay.start(WINDOW), lastStay.start(WINDOW), false);
  }

  /** Whether one call, or none, takes up the run to its end, as a main that calls nothing does. */
  boolean isFlat() {
    return deepest <= 1 && firstStay.equals(lastStay) && lastWritten <= lastStay.last() + 1;
  }

  /** A flat run is best seen when it is done. */
  SnapshotPicker nearEnd() {
    return new SnapshotPicker(lastStay.end(WINDOW), lastStay.end(WINDOW), true);
  }

  private void seeDepth(Step step) {
    if (step.depth() < deepest) {
      return;
    }
    boolean staying = depth == deepest && step.depth() == deepest;
    boolean first = step.depth() > deepest || (staying && lastStay.equals(firstStay));
    lastStay = new Range(staying ? lastStay.first() : step.number(), step.number());
    firstStay = first ? lastStay : firstStay;
    deepest = step.depth();
  }
}
