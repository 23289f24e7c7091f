package stagebook.vm.heap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.LongFunction;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Role;
import stagebook.vm.code.Tagged;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

/** Tagged words, and the objects that they lead to, as a snapshot shows them. */
public record HeapPicture(Heap heap, Code code) {
  /** What a pointer's target ends with when the snapshot has no room for its object. */
  public static final String LEFT_OUT = " (not shown)";

  /** A word by its tag. Only a machine knows its frames, so a frame pointer gets no target. */
  public Value value(long word) {
    int number = Tagged.number(word);
    return switch (Tagged.tag(word)) {
      case Tagged.CA -> Value.codeAddress(code, number, functionAt(number));
      case Tagged.HP ->
          Value.heapPointer(number, heap.isObject(word) ? heap.layout(word).title() : "");
      case Tagged.FP -> Value.reference(number, "");
      case Tagged.RF, Tagged.TU, Tagged.CL -> Value.spelled(number, Tagged.text(word));
      default -> Value.of(number);
    };
  }

  /** The function that an address lies in; in hand-written code its label; or else empty. */
  public String functionAt(int address) {
    int index = code.indexAt(address);
    if (index < 0) {
      return "";
    }
    Instruction there = code.get(index);
    String function = there.origin().scope().function();
    return function.isEmpty() && !there.labels().isEmpty() ? there.labels().getFirst() : function;
  }

  /**
   * A machine's own areas, and after them the objects that their words lead to, by rising address.
   * If there are too many, those nearest to the end of the last area are chosen.
   */
  public List<Snapshot.Area> withObjects(List<Snapshot.Area> areas) {
    return withObjects(areas, this::value);
  }

  /** The same, for a machine that can say more about a field's {@code value}. */
  public List<Snapshot.Area> withObjects(List<Snapshot.Area> areas, LongFunction<Value> value) {
    SortedSet<Integer> chosen = nearest(areas);
    List<Snapshot.Area> all = new ArrayList<>(areas);
    chosen.forEach(address -> all.add(object(Tagged.word(Tagged.HP, address), value)));
    if (chosen.size() == Snapshot.MAX_OBJECTS) {
      all.replaceAll(area -> markingLeftOut(area, chosen));
    }
    return all;
  }

  /** A breadth-first walk that stops when it has enough. */
  private SortedSet<Integer> nearest(List<Snapshot.Area> areas) {
    Deque<Long> waiting = new ArrayDeque<>();
    for (Snapshot.Area area : areas.reversed()) {
      for (Snapshot.Word word : area.words().reversed()) {
        if (word.value() instanceof Value.HeapPointer pointer) {
          waiting.add(Tagged.word(Tagged.HP, pointer.number().intValue()));
        }
      }
    }
    SortedSet<Integer> chosen = new TreeSet<>();
    while (!waiting.isEmpty() && chosen.size() < Snapshot.MAX_OBJECTS) {
      long word = waiting.remove();
      if (heap.isObject(word) && chosen.add(Tagged.number(word))) {
        for (int field = 1; field < wordsShown(word); field++) {
          waiting.add(heap.get(word, field));
        }
      }
    }
    return chosen;
  }

  private int wordsShown(long pointer) {
    return Math.min(heap.size(pointer), Snapshot.MAX_WORDS);
  }

  private Snapshot.Area object(long pointer, LongFunction<Value> value) {
    ObjectLayout layout = heap.layout(pointer);
    List<String> names = layout.fields();
    List<Snapshot.Word> words = new ArrayList<>();
    for (int at = 0; at < wordsShown(pointer); at++) {
      words.add(
          new Snapshot.Word(
              "@" + (Tagged.number(pointer) + at),
              at == 0 ? "" : names.get(at - 1),
              at == 0 ? Role.HEADER : Role.FIELD,
              value.apply(heap.get(pointer, at))));
    }
    return new Snapshot.Area(
        Snapshot.Kind.OBJECT, layout.title(), words, heap.size(pointer) - words.size());
  }

  private static Snapshot.Area markingLeftOut(Snapshot.Area area, Set<Integer> chosen) {
    List<Snapshot.Word> words = new ArrayList<>();
    for (Snapshot.Word word : area.words()) {
      Value value =
          word.value() instanceof Value.HeapPointer pointer
                  && !chosen.contains(pointer.number().intValue())
              ? new Value.HeapPointer(pointer.number(), pointer.target() + LEFT_OUT)
              : word.value();
      words.add(new Snapshot.Word(word.place(), word.name(), word.role(), value));
    }
    return new Snapshot.Area(area.kind(), area.title(), area.depth(), words, area.omitted());
  }
}
