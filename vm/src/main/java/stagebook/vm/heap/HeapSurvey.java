package stagebook.vm.heap;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import stagebook.vm.base.Job;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Tagged;

/** Looks at a heap as it now is, for views and messages. It changes nothing. */
public final class HeapSurvey {
  /** A named part of the heap, from {@code start} up to {@code end}. */
  public record Part(String name, int start, int end) {}

  /** The addresses of some objects, and how many words they have. */
  public record Reached(BitSet objects, int words) {}

  /** The runs of free words in which the next object could go. */
  public record Gaps(int count, int words, int largest) {}

  private final Heap heap;
  private final Memory words;
  private final ObjectMemory memory;
  private final Collector collector;
  private final Roots roots;

  HeapSurvey(Heap heap, Memory words, ObjectMemory memory, Collector collector, Roots roots) {
    this.heap = heap;
    this.words = words;
    this.memory = memory;
    this.collector = collector;
    this.roots = roots;
  }

  public Roots roots() {
    return roots;
  }

  /** By rising address. */
  public List<Part> parts() {
    return regions().stream()
        .map(region -> new Part(region.name(), region.space().start(), region.space().end()))
        .toList();
  }

  /** How many words the objects that have not been freed take. */
  public int used() {
    return heap.used();
  }

  /** Visits the objects that have not been freed, by rising address. */
  public void forEachObject(IntConsumer visit) {
    Job.checkpoint();
    for (Region region : regions()) {
      Space space = region.space();
      for (int at = space.nextTaken(space.start());
          at < space.end();
          at = space.nextTaken(at + size(at))) {
        visit.accept(at);
      }
    }
  }

  public Gaps gaps() {
    Space space = collector.regions().getFirst().space();
    int count = 0;
    int largest = 0;
    for (int low = space.nextFree(space.start()); low < space.end(); count++) {
      int high = space.nextTaken(low);
      largest = Math.max(largest, high - low);
      low = space.nextFree(high);
    }
    return new Gaps(count, space.end() - space.start() - space.used(), largest);
  }

  /** What is live while the machine asks for room. A root that leads to no object is ignored. */
  public Reached live() {
    return reach(visit -> roots.forEach(root -> visit.accept(isObject(root) ? root : 0)));
  }

  /** What is live at any other moment. This is slower, as it names the roots. */
  public Reached liveNow() {
    return reach(visit -> roots.describe().forEach(root -> visit.accept(root.pointer())));
  }

  /** How many words a collection must look at to find the roots. */
  public int rootWords() {
    int[] count = {0};
    roots.update(
        word -> {
          count[0]++;
          return word;
        });
    return count[0];
  }

  /** The address of the object that was allocated last. */
  public int newest() {
    return heap.newest();
  }

  /** The object for which the machine has last asked. */
  public ObjectLayout requested() {
    return heap.requested();
  }

  /** What some pointers reach. A forwarded object counts once, as its copy. */
  public Reached reach(Consumer<LongConsumer> pointers) {
    Job.checkpoint();
    Walk walk = new Walk();
    pointers.accept(walk::find);
    while (walk.waiting > 0) {
      int object = walk.stack[--walk.waiting];
      for (int field = size(object) - 1; field >= 1; field--) {
        walk.find(words.get(object + field));
      }
    }
    return new Reached(walk.found, walk.size);
  }

  public boolean isObject(long word) {
    return heap.isObject(word);
  }

  /** With the header. */
  public int size(int object) {
    return memory.size(object);
  }

  public long word(int address) {
    return words.get(address);
  }

  /** The number that objects from one instruction share. */
  public int site(int object) {
    return Tagged.site(words.get(object));
  }

  public ObjectLayout layout(int object) {
    return heap.layout(Tagged.word(Tagged.HP, object));
  }

  /** An object's reference count, under a collector that keeps them. */
  public int count(int object) {
    return memory.count(object);
  }

  /** The remembered set, under a collector that keeps one. */
  public List<Integer> remembered() {
    return collector.remembered();
  }

  private List<Region> regions() {
    return collector.regions().stream()
        .sorted(Comparator.comparingInt(region -> region.space().start()))
        .toList();
  }

  private final class Walk {
    final BitSet found = new BitSet();
    int[] stack = new int[16];
    int waiting;
    int size;

    void find(long word) {
      if (!Tagged.isPointer(word)) {
        return;
      }
      int object = Tagged.number(word);
      object = memory.isForwarded(object) ? Tagged.number(words.get(object)) : object;
      if (!found.get(object)) {
        found.set(object);
        size += size(object);
        stack = waiting < stack.length ? stack : Arrays.copyOf(stack, 2 * waiting);
        stack[waiting++] = object;
      }
    }
  }
}
