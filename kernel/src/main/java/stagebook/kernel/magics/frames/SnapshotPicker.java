package stagebook.kernel.magics.frames;

import java.util.List;
import java.util.function.Supplier;
import stagebook.vm.code.Role;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Takes the best picture of a range of steps: the one with the most words that have a purpose. */
final class SnapshotPicker implements Observer {
  private final long first;
  private final long last;
  private final boolean preferLate;
  private Snapshot picture = new Snapshot(List.of());
  private long step;
  private long score = Long.MIN_VALUE;

  SnapshotPicker(long first, long last, boolean preferLate) {
    this.first = first;
    this.last = last;
    this.preferLate = preferLate;
  }

  static SnapshotPicker at(long step) {
    return new SnapshotPicker(step, step, false);
  }

  Snapshot picture() {
    return picture;
  }

  long step() {
    return step;
  }

  @Override
  public long nextWanted(long done) {
    return done >= last ? NEVER : Math.max(first, done + 1);
  }

  @Override
  public void starting(Supplier<Snapshot> state) {
    picture = state.get();
  }

  @Override
  public void after(Step taken) {
    Snapshot seen = taken.snapshot();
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
