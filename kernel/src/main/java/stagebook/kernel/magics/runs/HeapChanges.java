package stagebook.kernel.magics.runs;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.vm.base.Words;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Word;

/**
 * Tells in a few words what a step did to the heap, from the states before and after it. A
 * machine's heap also says when it allocates and collects, which the states alone cannot show.
 */
final class HeapChanges {
  private static final int MAX_FIELDS_TEXT = 40;

  private Optional<HeapSurvey> heap = Optional.empty();
  private boolean allocated;
  private boolean collected;

  void opened(HeapSurvey survey) {
    heap = Optional.of(survey);
  }

  void allocated() {
    allocated = true;
  }

  void collected() {
    collected = true;
  }

  void nextStep() {
    allocated = false;
    collected = false;
  }

  /** Such as {@code new @3 = pair(1, @0)} or {@code @5.contents := 2}; mostly empty. */
  String between(Snapshot before, Snapshot after) {
    Map<String, Area> old = new HashMap<>();
    objects(before).forEach(object -> old.put(address(object), object));
    List<String> changes = new ArrayList<>(collected ? List.of("collection") : List.of());
    for (Area object : objects(after)) {
      Area earlier = old.get(address(object));
      if (earlier != null && !allocated) {
        changes.addAll(stores(earlier, object));
      }
    }
    made(before, after).map(HeapChanges::allocation).ifPresent(changes::add);
    return String.join("; ", changes);
  }

  /** An interpreter's new object is the last of those that nothing knew of before. */
  private Optional<Area> made(Snapshot before, Snapshot after) {
    Stream<Area> objects = objects(after).reversed().stream();
    if (heap.isPresent()) {
      String newest = "@" + heap.get().newest();
      return objects.filter(object -> allocated && address(object).equals(newest)).findFirst();
    }
    Set<String> known = new HashSet<>(values(before.areas().stream()));
    objects(before).forEach(object -> known.add(address(object)));
    Set<String> held = values(after.areas().stream().filter(area -> !isObject(area)));
    return objects
        .filter(object -> !known.contains(address(object)))
        .findFirst()
        .filter(object -> held.contains(address(object)));
  }

  static boolean isObject(Area area) {
    return area.kind() == Snapshot.Kind.OBJECT;
  }

  private static String allocation(Area object) {
    String fields =
        object.words().stream().skip(1).map(word -> word.value().text()).collect(joining(", "));
    return "new %s = %s(%s)"
        .formatted(address(object), object.title(), Words.shorten(fields, MAX_FIELDS_TEXT));
  }

  private static List<String> stores(Area earlier, Area object) {
    List<String> stores = new ArrayList<>();
    for (int at = 1; at < Math.min(earlier.words().size(), object.words().size()); at++) {
      Word word = object.words().get(at);
      if (!word.value().text().equals(earlier.words().get(at).value().text())) {
        String field = word.name().startsWith(".") ? word.name() : "." + word.name();
        stores.add(address(object) + field + " := " + word.value().text());
      }
    }
    return stores;
  }

  private static List<Area> objects(Snapshot state) {
    return state.areas().stream().filter(HeapChanges::isObject).toList();
  }

  private static Set<String> values(Stream<Area> areas) {
    return areas
        .flatMap(area -> area.words().stream())
        .map(word -> word.value().text())
        .collect(toSet());
  }

  private static String address(Area object) {
    return object.words().getFirst().place();
  }
}
