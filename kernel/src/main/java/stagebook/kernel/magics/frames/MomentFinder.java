package stagebook.kernel.magics.frames;

import java.util.OptionalLong;
import stagebook.kernel.magics.frames.SnapshotPicker.Range;
import stagebook.vm.base.Source;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Step;

/** Watches a whole run for its deepest calls, its raises, and its visits to one line. */
final class MomentFinder implements Observer {
  /** How many steps of the deepest call are looked at for the best picture. */
  private static final int WINDOW = 200;

  private final Source source;
  private final String module;
  private final Visits own;
  private final Visits earlier;
  private final long visit;
  private int deepest;
  private Range firstStay = new Range(0, 0);
  private Range lastStay = firstStay;
  private long lastWritten;
  private long raises;
  private OptionalLong beforeRaise = OptionalLong.empty();
  private boolean unwinding;
  private int depth;
  private int depthChange;

  /**
   * A search for the {@code visit}th raise, and visit to a line of {@code source}; line 0 is no
   * line. If a {@code module} is named, the line is one of that instead.
   */
  MomentFinder(Source source, String module, int line, long visit) {
    this.module = module;
    this.source = source;
    this.visit = visit;
    this.own = new Visits(line, visit);
    this.earlier = new Visits(line, visit);
  }

  @Override
  public long nextWanted(long done) {
    return done + 1;
  }

  @Override
  public void after(Step step) {
    seeDepth(step);
    seeRaise(step);
    lastWritten = step.span().isNone() ? lastWritten : step.number();
    Source from = step.span().source();
    boolean isOwn = module.isEmpty() ? from.equals(source) : from.name().equals(module);
    own.see(step, isOwn);
    earlier.see(step, module.isEmpty() && !isOwn && !step.span().isNone());
    depthChange = step.depth() - depth;
    depth = step.depth();
  }

  int deepest() {
    return deepest;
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

  long raises() {
    return raises;
  }

  /** The last step before the wanted raise. */
  OptionalLong beforeRaise() {
    return beforeRaise;
  }

  long visits() {
    return chosen().count;
  }

  /** The last step before the wanted visit. */
  OptionalLong beforeVisit() {
    return chosen().before;
  }

  /** The text that has the line of that visit. */
  Source visited() {
    return chosen().text;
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

  /** An interpreter takes several steps for a raise, one after the other. */
  private void seeRaise(Step step) {
    boolean raising = step.flow() == Opcode.Flow.RAISE;
    if (raising && !unwinding && ++raises == visit) {
      beforeRaise = OptionalLong.of(step.number() - 1);
    }
    unwinding = raising && step.instruction() < 0;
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
    private Source text = Source.NONE;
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
        text = step.span().source();
      }
    }
  }
}
