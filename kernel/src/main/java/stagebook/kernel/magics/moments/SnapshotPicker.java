package stagebook.kernel.magics.moments;

import java.util.List;
import java.util.function.Supplier;
import stagebook.vm.code.Role;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Takes the best picture of a range of steps: the one with the most words that have a purpose. */
final class SnapshotPicker implements Observer {
  /** Consecutive steps. */
  record Range(long first, long last) {
    Range start(int steps) {
      return new Range(first, Math.min(last, first + steps));
    }

    Range end(int steps) {
      return new Range(Math.max(first, last - steps), last);
    }
  }

  private final Range usual;
  private final Range later;
  private final boolean preferLate;
  private Snapshot picture = new Snapshot(List.of());
  private long step;
  private long score = Long.MIN_VALUE;

  /** A step of the {@code later} range is taken only if it shows objects, and no fewer. */
  SnapshotPicker(Range usual, Range later, boolean preferLate) {
    this.usual = usual;
    this.later = later;
    this.preferLate = preferLate;
  }

  static SnapshotPicker at(long step) {
    return new SnapshotPicker(new Range(step, step), new Range(step, step), false);
  }

  Snapshot picture() {
    return picture;
  }

  long step() {
    return step;
  }

  @Override
  public long nextWanted(long done) {
    Range range = done < usual.last() ? usual : later;
    return done >= range.last() ? NEVER : Math.max(range.first(), done + 1);
  }

  @Override
  public void starting(Supplier<Snapshot> state) {
    picture = state.get();
  }

  @Override
  public void after(Step taken) {
    Snapshot seen = taken.snapshot();
    if (taken.number() > usual.last() && seen.objects() < Math.max(1, picture.objects())) {
      return;
    }
    long named = 0;
    for (Snapshot.Area area : seen.areas()) {
      named +=
          area.omitted()
              + area.words().stream().filter(word -> word.role() != Role.TEMPORARY).count();
    }
    if (named > score || (named == score && preferLate)) {
      picture = seen;
      step = taken.number();
      score = named;
    }
  }
}
