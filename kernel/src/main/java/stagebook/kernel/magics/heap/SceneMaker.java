package stagebook.kernel.magics.heap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import stagebook.compiler.shape.HeapScene;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.Roots;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Snapshot;

/** Copies chosen objects of a heap into a scene, each as it is when it is first added. */
final class SceneMaker {
  private final HeapSurvey heap;
  private final Sites sites;
  private final BitSet live;
  private final boolean counts;
  private final List<HeapSurvey.Part> parts;
  private final Set<Integer> remembered;
  private final SortedMap<Integer, HeapScene.Item> objects = new TreeMap<>();
  private boolean whole;

  SceneMaker(HeapSurvey heap, HeapOptions options, Sites sites, BitSet live) {
    this.heap = heap;
    this.sites = sites;
    this.live = live;
    this.counts = options.collector() == HeapOptions.Algorithm.REFCOUNT;
    this.parts = heap.parts();
    this.remembered = new HashSet<>(heap.remembered());
  }

  void addAll() {
    heap.forEachObject(this::add);
    whole = true;
  }

  /** Adds an object, and says whether it is new to the scene. */
  boolean add(int object) {
    if (has(object)) {
      return false;
    }
    int size = heap.size(object);
    List<String> words = new ArrayList<>();
    for (int at = 0; at < Math.min(size, Snapshot.MAX_WORDS); at++) {
      words.add(Tagged.text(heap.word(object + at)));
    }
    objects.put(
        object,
        new HeapScene.Item(
            object,
            size,
            words,
            sites.of(heap, object),
            live.get(object),
            counts ? OptionalInt.of(heap.count(object)) : OptionalInt.empty(),
            isRemembered(object)));
    return true;
  }

  boolean has(int object) {
    return objects.containsKey(object);
  }

  boolean isRemembered(int object) {
    return remembered.contains(object);
  }

  int size() {
    return objects.size();
  }

  HeapScene scene(List<Roots.Root> roots) {
    return new HeapScene(parts, List.copyOf(roots), List.copyOf(objects.values()), whole);
  }
}
