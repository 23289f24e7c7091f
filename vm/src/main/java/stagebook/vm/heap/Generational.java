package stagebook.vm.heap;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import stagebook.vm.code.Tagged;

/**
 * A generational collector. Most objects die young, so they start in a small nursery, and a minor
 * collection copies only the nursery's survivors, into the old space. It follows no old object, so
 * the old refs that were assigned a young one must be remembered.
 *
 * <pre>
 *   | nursery | old space         | reserve           |   The two halves change places
 *   0         N                   3N                 5N   in each full collection.
 * </pre>
 */
final class Generational implements Collector {
  private final ObjectMemory memory;
  private final BumpSpace nursery;
  private BumpSpace old;
  private BumpSpace reserve;
  private Set<Integer> remembered = new LinkedHashSet<>();

  Generational(ObjectMemory memory, int words) {
    int n = words / 5;
    this.memory = memory;
    this.nursery = new BumpSpace(0, n);
    this.old = new BumpSpace(n, 2 * n);
    this.reserve = new BumpSpace(3 * n, 2 * n);
  }

  @Override
  public int allocate(int size) {
    return nursery.allocate(size);
  }

  @Override
  public int load(int size) {
    return old.allocate(size);
  }

  @Override
  public void stored(int object, long before, long word) {
    if (old.holds(object) && Tagged.isPointer(word) && nursery.holds(Tagged.number(word))) {
      remembered.add(object);
    }
  }

  @Override
  public Extent collect(Roots roots) {
    Extent extent = nursery.used() <= old.room() ? minor(roots) : full(roots);
    nursery.empty(memory);
    remembered = new LinkedHashSet<>();
    return extent;
  }

  /** The contents of the remembered refs count as further roots. */
  private Extent minor(Roots roots) {
    Roots withRemembered =
        forward -> {
          roots.update(forward);
          for (int ref : remembered) {
            memory.write(ref + 1, forward.applyAsLong(memory.read(ref + 1)));
          }
        };
    Copying.evacuate(memory, withRemembered, old);
    return Extent.MINOR;
  }

  private Extent full(Roots roots) {
    Copying.evacuate(memory, roots, reserve);
    old.empty(memory);
    BumpSpace filled = reserve;
    reserve = old;
    old = filled;
    return Extent.FULL;
  }

  @Override
  public boolean holds(int address) {
    return nursery.holds(address) || old.holds(address);
  }

  @Override
  public List<Region> regions() {
    return List.of(nursery.called("nursery"), old.called("old space"), reserve.called("reserve"));
  }

  @Override
  public List<Integer> remembered() {
    return List.copyOf(remembered);
  }
}
