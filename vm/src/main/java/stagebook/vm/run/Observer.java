package stagebook.vm.run;

import java.util.function.Supplier;

/** Watches chosen steps of a run. The steps between them run flat out. */
public interface Observer {
  /** What {@link #nextWanted} answers when no more steps are of interest. */
  long NEVER = Long.MAX_VALUE;

  Observer NONE =
      new Observer() {
        @Override
        public long nextWanted(long done) {
          return NEVER;
        }

        @Override
        public void after(Step step) {}
      };

  /** The number of the next step to be told of, given that {@code done} steps have run. */
  long nextWanted(long done);

  /** Whether it asks steps for their sentences or states. If not, a machine is watched faster. */
  default boolean wantsDetails() {
    return true;
  }

  /** Told once, before the first step, how to see the state. */
  default void starting(Supplier<Snapshot> state) {}

  void after(Step step);

  /** An observer that only notes where a run goes. */
  interface OfPlaces extends Observer {
    @Override
    default boolean wantsDetails() {
      return false;
    }
  }
}
