package stagebook.kernel.magics.runs;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stagebook.vm.base.Words;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Word;

/** Tells in a few words what a step did to the heap, from the states before and after it. */
final class HeapChanges {
  private static final int MAX_FIELDS_TEXT = 40;

  private HeapChanges() {}

  /** Such as {@code new @3 = pair(1, @0)} or {@code @5.contents := 2}; mostly empty. */
  static String between(Snapshot before, Snapshot after) {
    Map<String, Area> old = new HashMap<>();
    objects(before).forEach(object -> old.put(address(object), object));
    Set<String> known = values(before.areas().stream());
    Set<String> held = values(after.areas().stream().filter(area -> !isObject(area)));
    List<String> changes = new ArrayList<>();
    List<Area> objects = objects(after);
    List<Area> arrived = new ArrayList<>();
    for (Area object : objects) {
      Area earlier = old.get(address(object));
      if (earlier != null) {
        changes.addAll(stores(earlier, object));
      } else if (!known.contains(address(object))) {
        arrived.add(object);
      }
    }
    // A step makes one object, the last. Others arrive by being moved, or coming into sight.
    boolean moved = !old.isEmpty() && arrived.size() > 1 && arrived.size() == objects.size();
    if (moved) {
      changes.add("collection");
    }
    if (!arrived.isEmpty() && held.contains(address(arrived.getLast()))) {
      changes.add(allocation(arrived.getLast()));
    }
    return String.join("; ", changes);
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
