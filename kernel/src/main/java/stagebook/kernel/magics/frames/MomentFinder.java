package stagebook.kernel.magics.frames;

import java.util.OptionalLong;
import stagebook.vm.base.Source;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Step;

/** Watches a whole run for its deepest call, and for its visits to one line. */
final class MomentFinder implements Observer {
  /** How many steps of the deepest call are looked at for the best picture. */
  private static final int WINDOW = 200;

  private final Source source;
  private final Visits own;
  private final Visits earlier;
  private int deepest;
  private long entered;
  private long lastInside;
  private int depth;
  private int depthChange;

  /** A search for the {@code visit}th visit to a line of {@code source}; line 0 is no line. */
  MomentFinder(Source source, int line, long visit) {
    this.source = source;
    this.own = new Visits(line, visit);
    this.earlier = new Visits(line, visit);
  }

  @Override
  public long nextWanted(long done) {
    return done + 1;
  }

  @Override
  public void after(Step step) {
    if (step.depth() > deepest) {
      deepest = step.depth();
      entered = step.number();
      lastInside = entered;
    } else if (step.depth() == deepest && lastInside == step.number() - 1) {
      lastInside = step.number();
    }
    boolean isOwn = step.span().source().equals(source);
    own.see(step, isOwn);
    earlier.see(step, !isOwn && !step.span().isNone());
    depthChange = step.depth() - depth;
    depth = step.depth();
  }

  int deepest() {
    return deepest;
  }

  /** A call is best seen when it has just made its variables, and a lone main when it is done. */
  SnapshotPicker atDeepest() {
    return deepest > 1
        ? new SnapshotPicker(entered, Math.min(lastInside, entered + WINDOW), false)
        : new SnapshotPicker(Math.max(entered, lastInside - WINDOW), lastInside, true);
  }

  long visits() {
    return chosen().count;
  }

  /** The last step before the wanted visit. */
  OptionalLong beforeVisit() {
    return chosen().before;
  }

  /** A line that the cell itself never runs may be one of a function from an earlier cell. */
  private Visits chosen() {
    return own.count > 0 ? own : earlier;
  }

  private final class Visits {
    private final int line;
    private final long wanted;
    private long count;
    private boolean onLine;
    private OptionalLong before = OptionalLong.empty();

    Visits(int line, long wanted) {
      this.line = line;
      this.wanted = wanted;
    }

    /** A call starts a new visit even on the same line, and a return only resumes an old one. */
    void see(Step step, boolean inSource) {
      boolean wasOnLine = onLine;
      onLine = line > 0 && inSource && step.span().line() == line;
      boolean returning = depthChange < 0 || (step.instruction() < 0 && step.depth() < depth);
      if (onLine && !returning && (!wasOnLine || depthChange > 0) && ++count == wanted) {
        before = OptionalLong.of(step.number() - 1);
      }
    }
  }
}
