package stagebook.kernel.magics.heap;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import stagebook.compiler.shape.HeapMap;
import stagebook.compiler.shape.HeapMap.Amount;
import stagebook.compiler.shape.HeapMap.CloseUp;
import stagebook.compiler.shape.HeapMap.SiteTotal;
import stagebook.compiler.shape.HeapScene.Site;
import stagebook.compiler.shape.Occupancy;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.Roots.Root;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Snapshot;

/** Describes a heap as it now is: a small one whole, and a large one by site, with close-ups. */
final class HeapMapper {
  private static final int MOST_WHOLE = 60;
  private static final int MOST_ROOTS = 40;
  private static final int IN_CLOSE_UP = 24;
  private static final int SITES_WITH_CLOSE_UPS = 30;

  /** One site's live objects, or its dead ones, with the first few addresses. */
  private static final class Tally {
    final List<Integer> first = new ArrayList<>();
    int objects;
    int words;

    void add(int object, int size) {
      if (objects++ < IN_CLOSE_UP / 2) {
        first.add(object);
      }
      words += size;
    }

    Amount amount() {
      return new Amount(objects, words);
    }
  }

  private record Census(Site site, Tally live, Tally garbage) {
    int words() {
      return live.words + garbage.words;
    }
  }

  private final HeapSurvey heap;
  private final HeapOptions options;
  private final Sites sites;
  private final List<Root> roots;
  private final HeapSurvey.Reached live;
  private final List<Census> census;

  HeapMapper(HeapSurvey heap, HeapOptions options, Sites sites) {
    this.heap = heap;
    this.options = options;
    this.sites = sites;
    this.roots = heap.roots().describe();
    this.live = heap.reach(visit -> roots.forEach(root -> visit.accept(root.pointer())));
    this.census = census();
  }

  /** The map, which opens at a site, counted from 1, or at an address, if one is given. */
  HeapMap map(String title, OptionalInt site, OptionalInt address) {
    int objects = census.stream().mapToInt(each -> each.live.objects + each.garbage.objects).sum();
    boolean small = objects <= MOST_WHOLE && roots.size() <= MOST_WHOLE;
    List<CloseUp> closeUps = new ArrayList<>(List.of(small ? everything() : nearRoots()));
    if (!small) {
      census.stream().limit(SITES_WITH_CLOSE_UPS).map(this::of).forEach(closeUps::add);
    }
    CloseUp wanted =
        site.isPresent()
            ? of(numbered(site.getAsInt()))
            : address.isPresent() ? from(address.getAsInt()) : closeUps.getFirst();
    if (!closeUps.contains(wanted)) {
      closeUps.add(wanted);
    }
    return new HeapMap(
        title,
        summary(objects),
        census.stream()
            .map(each -> new SiteTotal(each.site(), each.live.amount(), each.garbage.amount()))
            .toList(),
        small ? Optional.empty() : Optional.of(overview()),
        closeUps,
        closeUps.indexOf(wanted));
  }

  private List<Census> census() {
    Map<Site, Census> bySite = new LinkedHashMap<>();
    Map<Integer, Census> byNumber = new LinkedHashMap<>();
    heap.forEachObject(
        object -> {
          Census found =
              byNumber.computeIfAbsent(
                  heap.site(object),
                  number ->
                      bySite.computeIfAbsent(
                          sites.of(heap, object),
                          site -> new Census(site, new Tally(), new Tally())));
          (live.objects().get(object) ? found.live : found.garbage).add(object, heap.size(object));
        });
    return bySite.values().stream().sorted(Comparator.comparingInt(each -> -each.words())).toList();
  }

  private String summary(int objects) {
    int alive = live.objects().cardinality();
    String reached =
        "Live: %s in %s, reached from %s. "
            .formatted(
                count(alive, "object"), count(live.words(), "word"), count(roots.size(), "root"));
    return reached
        + (alive == objects
            ? "There is no garbage."
            : "Garbage: %s in %s."
                .formatted(
                    count(objects - alive, "object"), count(heap.used() - live.words(), "word")));
  }

  /** A bar for each part that holds anything, as far as its last object. */
  private Occupancy overview() {
    List<Occupancy.Bar> bars = new ArrayList<>();
    for (HeapSurvey.Part part : heap.parts()) {
      int[] top = {part.start()};
      heap.forEachObject(
          object -> {
            if (object >= part.start() && object < part.end()) {
              top[0] = object + heap.size(object);
            }
          });
      if (top[0] > part.start()) {
        bars.add(
            new Occupancy.Bar(
                part.name(),
                Bars.of(heap, live.objects(), part.start(), top[0]),
                "@%d to @%d; then %s free"
                    .formatted(part.start(), top[0] - 1, number(part.end() - top[0]))));
      }
    }
    return new Occupancy("", bars);
  }

  private CloseUp everything() {
    SceneMaker scene = newScene();
    scene.addAll();
    return new CloseUp("All objects", Optional.empty(), scene.scene(roots));
  }

  private CloseUp nearRoots() {
    SceneMaker scene = newScene();
    addWithChildren(
        scene, roots.reversed().stream().map(root -> Tagged.number(root.pointer())).toList());
    return scene.size() == 0
        ? from(0)
        : closeUp("The objects nearest to the roots", Optional.empty(), scene);
  }

  private CloseUp of(Census site) {
    List<Integer> first =
        new ArrayList<>(
            site.live.first.stream()
                .limit(site.garbage.objects == 0 ? IN_CLOSE_UP : IN_CLOSE_UP / 4)
                .toList());
    site.garbage.first.stream().limit(IN_CLOSE_UP / 2 - first.size()).forEach(first::add);
    SceneMaker scene = newScene();
    addWithChildren(scene, first);
    return closeUp(
        "Site %d: %s of its %s, and what they lead to"
            .formatted(
                census.indexOf(site) + 1,
                number(first.size()),
                count(site.live.objects + site.garbage.objects, "object")),
        Optional.of(site.site()),
        scene);
  }

  private CloseUp from(int address) {
    SceneMaker scene = newScene();
    heap.forEachObject(
        object -> {
          if (object + heap.size(object) > address && scene.size() < IN_CLOSE_UP) {
            scene.add(object);
          }
        });
    if (scene.size() == 0) {
      throw Rejected.usage(
          "no object lies at @" + address + " or above", "give --address a smaller number");
    }
    return closeUp("The objects from @" + address + " on", Optional.empty(), scene);
  }

  private Census numbered(int site) {
    if (site > census.size()) {
      throw Rejected.usage(
          "the heap has objects from only " + count(census.size(), "site"),
          "give --site a number from the table of sites");
    }
    return census.get(site - 1);
  }

  /** A breadth-first walk that stops when the scene is full. */
  private void addWithChildren(SceneMaker scene, List<Integer> first) {
    Deque<Integer> waiting = new ArrayDeque<>(first);
    while (!waiting.isEmpty() && scene.size() < IN_CLOSE_UP) {
      int object = waiting.remove();
      int shown = scene.add(object) ? Math.min(heap.size(object), Snapshot.MAX_WORDS) : 0;
      for (int field = 1; field < shown; field++) {
        if (Tagged.isPointer(heap.word(object + field))) {
          waiting.add(Tagged.number(heap.word(object + field)));
        }
      }
    }
  }

  /** Of very many roots, it shows the oldest and the newest. */
  private CloseUp closeUp(String title, Optional<Site> site, SceneMaker scene) {
    List<Root> shown =
        new ArrayList<>(
            roots.stream().filter(root -> scene.has(Tagged.number(root.pointer()))).toList());
    int more = shown.size() - MOST_ROOTS;
    if (more > 0) {
      shown.subList(MOST_ROOTS / 2, MOST_ROOTS / 2 + more).clear();
    }
    return new CloseUp(
        title + (more > 0 ? ", without " + number(more) + " of their roots" : ""),
        site,
        scene.scene(shown));
  }

  private SceneMaker newScene() {
    return new SceneMaker(heap, options, sites, live.objects());
  }
}
