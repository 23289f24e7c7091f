package stagebook.vm.heap;

import java.util.function.LongUnaryOperator;

/** The words outside the heap from which a machine can reach objects. */
@FunctionalInterface
public interface Roots {
  /**
   * Replaces each root, in order, by what {@code visit} makes of it, since its object may move. A
   * tagged word that is no heap pointer comes back as it was.
   */
  void update(LongUnaryOperator visit);

  /** Runs before a collection. A machine without tags faults here if a root leads to no object. */
  default void check() {}
}
