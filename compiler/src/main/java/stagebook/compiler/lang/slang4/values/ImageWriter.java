package stagebook.compiler.lang.slang4.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.vm.base.Job;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Tagged;

/** Lays objects end to end, to make an image. */
public final class ImageWriter {
  private final List<ObjectLayout> layouts = new ArrayList<>();
  private final IdentityHashMap<Blueprint, Integer> sites = new IdentityHashMap<>();
  private long[] words = new long[16];
  private int used;

  /** Gives room to an object with so many values, and returns its address. */
  int place(Blueprint blueprint, int values) {
    int address = used;
    used += 1 + blueprint.code().size() + values;
    if (used > words.length) {
      words = Arrays.copyOf(words, used + used / 2);
    }
    if (sites.putIfAbsent(blueprint, layouts.size()) == null) {
      layouts.add(blueprint);
    }
    words[address] =
        Tagged.header(
            blueprint.kind(), used - address, Objects.requireNonNull(sites.get(blueprint)));
    return address;
  }

  void setValue(int address, int index, long word) {
    Blueprint blueprint = (Blueprint) layouts.get(Tagged.site(words[address]));
    words[address + 1 + blueprint.code().size() + index] = word;
  }

  /** Copies all that some words of another image reach, and returns what those words become. */
  public long[] copy(HeapImage from, long[] roots) {
    boolean anyPointer = Arrays.stream(roots).anyMatch(Tagged::isPointer);
    int[] copies = new int[anyPointer ? from.words().length : 0];
    Deque<StoredObject> waiting = new ArrayDeque<>();
    LongUnaryOperator forward =
        word -> {
          if (!Tagged.isPointer(word)) {
            return word;
          }
          StoredObject object = StoredObject.at(from, word);
          if (copies[object.address()] == 0) {
            copies[object.address()] = ~place(object.blueprint(), object.size());
            waiting.add(object);
          }
          return Tagged.word(Tagged.HP, ~copies[object.address()]);
        };
    long[] moved = Arrays.stream(roots).map(forward).toArray();
    while (!waiting.isEmpty()) {
      Job.checkpoint();
      StoredObject object = waiting.remove();
      for (int at = 0; at < object.size(); at++) {
        setValue(~copies[object.address()], at, forward.applyAsLong(object.value(at)));
      }
    }
    return moved;
  }

  public HeapImage finish(long[] roots) {
    return new HeapImage(roots, Arrays.copyOf(words, used), List.copyOf(layouts), List.of());
  }
}
