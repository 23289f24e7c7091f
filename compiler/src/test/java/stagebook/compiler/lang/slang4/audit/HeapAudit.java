package stagebook.compiler.lang.slang4.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.heap.Shortage;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.HeapOptions.Algorithm;

/**
 * Watches one run, and throws an {@link AssertionError} as soon as an allocation or a collection
 * breaks its collector's rules. A collection must leave the graph of objects as it was, and keep
 * exactly what the roots reach together with the garbage that its algorithm spares.
 */
public final class HeapAudit implements HeapWatcher {
  /** What a test may need to have happened, if it is to prove anything. */
  public enum Event {
    FULL_COLLECTION,
    MINOR_COLLECTION,
    GARBAGE_FREED,
    GARBAGE_SPARED,
    REF_REMEMBERED,
    GAP_PASSED,
    OUT_OF_HEAP
  }

  private final HeapOptions options;
  private final Set<Event> events = EnumSet.noneOf(Event.class);
  private HeapSurvey heap;
  private NextFit gaps;
  private int mostNeeded;
  private int largestObject;

  // Of the allocation under way.
  private int size;
  private int site;
  private OptionalInt place = OptionalInt.empty();
  private int collections;

  // Of the collection under way.
  private Extent extent;
  private List<Integer> spared;
  private ObjectGraph toKeep;
  private int usedBefore;

  public HeapAudit(HeapOptions options) {
    this.options = options;
  }

  public Set<Event> events() {
    return events;
  }

  /** The most words that a collection kept, with those of the object that it ran for. */
  public int mostNeeded() {
    return mostNeeded;
  }

  public int largestObject() {
    return largestObject;
  }

  @Override
  public void opened(HeapSurvey opened) {
    heap = opened;
  }

  @Override
  public void requested(int wanted, int instruction) {
    if (gaps == null) {
      // No sooner, since objects may be loaded once the heap is open.
      gaps = new NextFit(heap, held());
    }
    size = wanted;
    site = instruction;
    largestObject = Math.max(largestObject, size);
    collections = 0;
    place = gaps.take(size);
  }

  @Override
  public void collecting() {
    collections++;
    List<Integer> held = held();
    extent = Extent.FULL;
    spared = List.of();
    if (options.collector() == Algorithm.REFCOUNT) {
      checkCounts(held);
      spared = keptByCounts(held);
    } else if (options.collector() == Algorithm.GENERATIONAL) {
      planGenerational(held);
    }
    toKeep = graph();
    usedBefore = heap.used();
  }

  @Override
  public void collected(Extent actual) {
    assertEquals(extent, actual);
    ObjectGraph kept = graph();
    if (!toKeep.shape.equals(kept.shape)) {
      assertIterableEquals(toKeep.shape, kept.shape, "the graph of objects");
    }
    List<Integer> held = held();
    assertEquals(kept.objects.stream().sorted().toList(), held, "the objects kept");
    assertEquals(kept.words, heap.used(), "the words in use");
    assertEquals(List.of(), heap.remembered());
    if (options.collector() == Algorithm.REFCOUNT) {
      checkCounts(held);
    }
    if (options.collector() == Algorithm.REFCOUNT || options.collector() == Algorithm.MARK_SWEEP) {
      assertEquals(toKeep.objects, kept.objects, "objects that never move");
    }
    events.add(extent == Extent.FULL ? Event.FULL_COLLECTION : Event.MINOR_COLLECTION);
    note(Event.GARBAGE_FREED, kept.words < usedBefore);
    if (!spared.isEmpty() && !events.contains(Event.GARBAGE_SPARED)) {
      note(Event.GARBAGE_SPARED, new ObjectGraph(heap, roots()).words < kept.words);
    }
    mostNeeded = Math.max(mostNeeded, kept.words + size);
    assertTrue(options.stress() || place.isEmpty(), "it collected though there was room");
    gaps = new NextFit(heap, held);
    place = gaps.take(size);
  }

  @Override
  public void allocated(int allocated) {
    if (options.stress()) {
      assertEquals(options.collector() == Algorithm.NONE ? 0 : 1, collections, "collections");
    }
    assertTrue(place.isPresent(), "it allocated though there was no room");
    int object = place.getAsInt();
    assertTrue(
        heap.isObject(pointer(object)) && heap.size(object) == size && heap.site(object) == site,
        () -> "the new object is not at @" + object);
    note(Event.GAP_PASSED, gaps.passedAGap());
  }

  @Override
  public void failed(Shortage shortage) {
    assertEquals(options.collector() == Algorithm.NONE ? 0 : 1, collections, "collections");
    assertTrue(
        shortage.overflowed() ? toKeep.words > options.capacity() : place.isEmpty(),
        "it gave up though there was room");
    events.add(Event.OUT_OF_HEAP);
  }

  /** A minor collection spares every old object, and so whatever those point at. */
  private void planGenerational(List<Integer> held) {
    int nursery = options.words() / 5;
    if (heap.used() <= 2 * nursery) {
      extent = Extent.MINOR;
      spared = held.stream().filter(object -> object >= nursery).toList();
      note(Event.REF_REMEMBERED, !heap.remembered().isEmpty());
    }
  }

  /** What is left when objects that nothing points at are taken away for as long as any is. */
  private List<Integer> keptByCounts(List<Integer> held) {
    Set<Long> roots = new HashSet<>(roots());
    List<Integer> left = new ArrayList<>(held);
    for (boolean shrank = true; shrank; ) {
      Map<Long, Integer> counts = pointersIn(left);
      shrank =
          left.removeIf(at -> !counts.containsKey(pointer(at)) && !roots.contains(pointer(at)));
    }
    return left;
  }

  private void checkCounts(List<Integer> held) {
    Map<Long, Integer> counts = pointersIn(held);
    for (int object : held) {
      int pointers = counts.getOrDefault(pointer(object), 0);
      assertEquals(pointers, heap.count(object), () -> "the count of @" + object);
    }
  }

  /** How often each pointer occurs in the fields of some objects. */
  private Map<Long, Integer> pointersIn(List<Integer> objects) {
    Map<Long, Integer> counts = new HashMap<>();
    for (int object : objects) {
      for (int at = object + 1; at < object + heap.size(object); at++) {
        if (Tagged.isPointer(heap.word(at))) {
          counts.merge(heap.word(at), 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  /** The addresses of the objects that have not been freed, which must not overlap. */
  private List<Integer> held() {
    List<Integer> held = new ArrayList<>();
    heap.forEachObject(
        object -> {
          assertTrue(heap.isObject(pointer(object)), () -> "no header is at @" + object);
          assertTrue(held.isEmpty() || held.getLast() + heap.size(held.getLast()) <= object);
          held.add(object);
        });
    return held;
  }

  private ObjectGraph graph() {
    List<Long> starts = roots();
    spared.forEach(object -> starts.add(pointer(object)));
    return new ObjectGraph(heap, starts);
  }

  private List<Long> roots() {
    List<Long> roots = new ArrayList<>();
    heap.roots().forEach(roots::add);
    return roots;
  }

  private void note(Event event, boolean happened) {
    if (happened) {
      events.add(event);
    }
  }

  private static long pointer(int object) {
    return Tagged.word(Tagged.HP, object);
  }
}
