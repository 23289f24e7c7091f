package stagebook.vm.code;

import java.util.List;

/**
 * Values with all that they reach, apart from any engine. This is how a notebook takes them from
 * one run to the next. Nobody changes the arrays.
 *
 * @param roots a {@link Tagged} word for each value
 * @param words the objects, end to end from address 0
 * @param layouts what the sites in the headers stand for; hand-written code has no layouts
 * @param labels in an image that is to be loaded, what the numbers of its code addresses stand for.
 *     An image that was taken from a run has none, and its code addresses mean nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of words, which a list would box.
public record HeapImage(
    long[] roots, long[] words, List<ObjectLayout> layouts, List<String> labels) {
  public static final HeapImage EMPTY =
      new HeapImage(new long[0], new long[0], List.of(), List.of());

  public HeapImage withLabels(List<String> renamed) {
    return new HeapImage(roots, words, layouts, renamed);
  }

  /** The size, with its header, of the object that a pointer leads to. */
  public int size(long pointer) {
    return Tagged.number(field(pointer, 0));
  }

  /** An object's field, from 1; field 0 is the header. */
  public long field(long pointer, int index) {
    return words[Tagged.number(pointer) + index];
  }

  public ObjectLayout layout(long pointer) {
    return layouts.get(Tagged.site(field(pointer, 0)));
  }
}
