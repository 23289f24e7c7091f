package stagebook.vm.heap;

import java.util.List;

/** No collector at all: objects are allocated upwards, and stay until the run ends. */
final class NoCollection implements Collector {
  private final BumpSpace heap;

  NoCollection(int words) {
    this.heap = new BumpSpace(0, words);
  }

  @Override
  public int allocate(int size) {
    return heap.allocate(size);
  }

  @Override
  public Extent collect(Roots roots) {
    throw new UnsupportedOperationException("this heap is never collected");
  }

  @Override
  public boolean holds(int address) {
    return heap.holds(address);
  }

  @Override
  public List<Region> regions() {
    return List.of(heap.called("heap"));
  }
}
