package stagebook.kernel.magics.moments;

import java.util.List;
import java.util.OptionalLong;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Observer;

/** Watches a run until something has happened a number of times. The rest runs flat out. */
abstract class Search implements Observer.OfPlaces {
  private final long wanted;
  private long count;
  private OptionalLong found = OptionalLong.empty();

  Search(long wanted) {
    this.wanted = wanted;
  }

  /** The moment, once the run is over. It is an error if the moment never came. */
  abstract Moment moment(Attempt run);

  @Override
  public final long nextWanted(long done) {
    return found.isPresent() ? NEVER : done + 1;
  }

  /** Notes that it happens once more, when {@code done} steps have run. */
  final void happens(long done) {
    if (++count == wanted) {
      found = OptionalLong.of(done);
    }
  }

  final long wanted() {
    return wanted;
  }

  final long count() {
    return count;
  }

  final OptionalLong found() {
    return found;
  }

  /** What follows an event's name: " (visit 3)", and nothing for the first. */
  final String whichVisit() {
    return wanted == 1 ? "" : " (visit " + Words.number(wanted) + ")";
  }

  /** The error for too few visits, where the run {@code does} something: "calls f". */
  final Rejected tooFew(Attempt run, String does) {
    return missed(
        run,
        "the run " + does + " only " + Words.count(count, "time"),
        "give --visit a smaller number");
  }

  /** If the run was cut short, that is the better reason for a moment that never came. */
  static Rejected missed(Attempt run, String message, String hint) {
    return run.stop()
        .map(stop -> new Rejected(stop.withNotes(List.of(message))))
        .orElseGet(() -> Rejected.usage(message, hint));
  }
}
