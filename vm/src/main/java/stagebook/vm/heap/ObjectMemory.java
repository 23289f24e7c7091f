package stagebook.vm.heap;

import java.util.Arrays;
import java.util.BitSet;
import stagebook.vm.code.Tagged;

/**
 * All that a collector can do to the heap's words. An object is known by its header's address.
 * Marks and counts lie beside the heap, and cost none of its words.
 */
sealed class ObjectMemory permits WatchedMemory {
  private final Memory words;
  private final BitSet marks = new BitSet();
  private int[] counts = new int[0];

  ObjectMemory(Memory words) {
    this.words = words;
  }

  /** The roots as the collector is to be given them. */
  Roots showing(Roots roots) {
    return roots;
  }

  /** In words, with the header. */
  final int size(int object) {
    return Tagged.number(words.get(object));
  }

  long read(int address) {
    return words.get(address);
  }

  void write(int address, long word) {
    words.set(address, word);
  }

  final boolean isMarked(int object) {
    return marks.get(object);
  }

  void mark(int object) {
    marks.set(object);
  }

  void unmark(int object) {
    marks.clear(object);
  }

  final int count(int object) {
    return object < counts.length ? counts[object] : 0;
  }

  void setCount(int object, int count) {
    if (object >= counts.length) {
      counts = Arrays.copyOf(counts, Math.min(words.size(), 2 * object + 64));
    }
    counts[object] = count;
  }

  /** Copies an object, and overwrites the old header with a pointer to the copy. */
  void move(int object, int copy) {
    int size = size(object);
    for (int at = 0; at < size; at++) {
      words.set(copy + at, words.get(object + at));
    }
    words.set(object, Tagged.word(Tagged.HP, copy));
  }

  final boolean isForwarded(int object) {
    return Tagged.isPointer(words.get(object));
  }

  final long forwardingAddress(int object) {
    return words.get(object);
  }

  /** Takes an object's header away. */
  void free(int object) {
    words.set(object, 0);
  }

  /** Gives up the words from {@code start} to {@code end}, whatever they hold. */
  void abandon(int start, int end) {
    words.release(start, end);
  }
}
