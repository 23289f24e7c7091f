package stagebook.vm.heap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import stagebook.vm.code.Tagged;

/** The words outside the heap from which a machine can reach objects. */
@FunctionalInterface
public interface Roots {
  /**
   * A root as views show it.
   *
   * @param owner the call whose frame has it, or "globals"; empty if that is not known
   * @param name its variable, or else its place in the machine
   */
  record Root(String owner, String name, long pointer) {}

  /**
   * Replaces each root, in order, by what {@code visit} makes of it, since its object may move. A
   * tagged word that is no heap pointer comes back as it was.
   */
  void update(LongUnaryOperator visit);

  /** Runs before a collection. A machine without tags faults here if a root leads to no object. */
  default void check() {}

  /** The roots that are heap pointers, in order, with their names. */
  default List<Root> describe() {
    List<Root> all = new ArrayList<>();
    forEach(pointer -> all.add(new Root("", "root " + (all.size() + 1), pointer)));
    return all;
  }

  /** Like {@link #update}, for the roots that are heap pointers. */
  default void updatePointers(LongUnaryOperator visit) {
    update(word -> Tagged.isPointer(word) ? visit.applyAsLong(word) : word);
  }

  /** Looks at each root that is a heap pointer, in order. */
  default void forEach(LongConsumer visit) {
    updatePointers(
        pointer -> {
          visit.accept(pointer);
          return pointer;
        });
  }
}
