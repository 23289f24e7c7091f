package stagebook.vm.heap;

import stagebook.vm.run.Observer;
import stagebook.vm.run.Step;

/** An observer that is told of a run's heap. Unless it says otherwise, it wants no steps. */
public interface HeapWatcher extends Observer {
  /** What stands in for an observer that is no watcher. */
  HeapWatcher NOBODY = new HeapWatcher() {};

  /** The heap has been made. An engine that needs none never makes one. */
  default void opened(HeapSurvey heap) {}

  /** The instruction {@code site} asks for room. Its operands are still among the roots. */
  default void requested(int size, int site) {}

  /** The room has been found, after any collection. */
  default void allocated(int size) {}

  default void collecting() {}

  /** Whether to be told of {@link #acting}, which slows the collector. Asked once. */
  default boolean wantsActions() {
    return false;
  }

  /** The collector is about to do this. Only counts change outside a collection. */
  default void acting(Action action) {}

  default void collected(Extent extent) {}

  /** The run is about to fail with {@code out of heap}. */
  default void failed(Shortage shortage) {}

  @Override
  default long nextWanted(long done) {
    return NEVER;
  }

  @Override
  default void after(Step step) {}
}
