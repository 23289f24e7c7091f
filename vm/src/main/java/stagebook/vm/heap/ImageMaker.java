package stagebook.vm.heap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Tagged;

/**
 * Copies objects out of a heap as {@link Copying} would, but keeps the forwarding addresses apart.
 */
final class ImageMaker {
  private final Heap heap;
  private final Memory forwarded;
  private final List<ObjectLayout> layouts = new ArrayList<>();
  private final Map<Integer, Integer> layoutOfSite = new HashMap<>();
  private long[] words = new long[16];
  private int free;

  ImageMaker(Heap heap, int heapWords) {
    this.heap = heap;
    this.forwarded = new Memory(heapWords);
  }

  HeapImage imageOf(long[] values) {
    long[] roots = Arrays.stream(values).map(this::forward).toArray();
    for (int scan = 0; scan < free; scan++) {
      long word = forward(words[scan]); // First, since it may replace the array.
      words[scan] = word;
    }
    return new HeapImage(roots, Arrays.copyOf(words, free), List.copyOf(layouts), List.of());
  }

  private long forward(long word) {
    if (!Tagged.isPointer(word)) {
      return word;
    }
    if (forwarded.get(Tagged.number(word)) == 0) {
      forwarded.set(Tagged.number(word), Tagged.word(Tagged.HP, free));
      copy(word);
    }
    return forwarded.get(Tagged.number(word));
  }

  private void copy(long pointer) {
    int size = heap.size(pointer);
    if (free + size > words.length) {
      words = Arrays.copyOf(words, Math.min(heap.used(), 2 * (free + size)) + size);
    }
    words[free++] = Tagged.header(heap.kind(pointer), size, layoutIndex(pointer));
    for (int field = 1; field < size; field++) {
      words[free++] = heap.get(pointer, field);
    }
  }

  private int layoutIndex(long pointer) {
    return layoutOfSite.computeIfAbsent(
        Tagged.site(heap.get(pointer, 0)),
        site -> {
          layouts.add(heap.layout(pointer));
          return layouts.size() - 1;
        });
  }
}
