package stagebook.compiler.lang.slang4.audit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.HeapSurvey;

/** What some words reach, found by a walk that shares no code with the heap's own. */
final class ObjectGraph {
  /** The objects' addresses, in the order met. */
  final List<Integer> objects = new ArrayList<>();

  /**
   * The starting words, and then each object's header and fields. A pointer gives its object's turn
   * instead of its address, so moving objects changes nothing here, and losing their sharing does.
   */
  final List<Long> shape = new ArrayList<>();

  /** How many words the objects take. */
  final int words;

  private final HeapSurvey heap;
  private final Map<Integer, Integer> turns = new HashMap<>();

  ObjectGraph(HeapSurvey heap, List<Long> starts) {
    this.heap = heap;
    starts.forEach(this::add);
    for (int turn = 0; turn < objects.size(); turn++) {
      int object = objects.get(turn);
      for (int at = 0; at < heap.size(object); at++) {
        add(heap.word(object + at));
      }
    }
    this.words = shape.size() - starts.size();
  }

  private void add(long word) {
    shape.add(Tagged.isPointer(word) ? Tagged.word(Tagged.HP, turnOf(word)) : word);
  }

  private int turnOf(long pointer) {
    return turns.computeIfAbsent(
        Tagged.number(pointer),
        object -> {
          assertTrue(heap.isObject(pointer), () -> "a pointer dangles at @" + object);
          objects.add(object);
          return objects.size() - 1;
        });
  }
}
