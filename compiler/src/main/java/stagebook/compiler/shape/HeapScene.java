package stagebook.compiler.shape;

import java.util.List;
import java.util.OptionalInt;
import stagebook.vm.base.Span;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.Roots;

/**
 * Objects where they lie in a heap, garbage too, and the roots that point at them.
 *
 * @param objects by rising address
 * @param whole whether these are all the objects, so that every other word is free
 */
public record HeapScene(
    List<HeapSurvey.Part> parts, List<Roots.Root> roots, List<Item> objects, boolean whole) {
  /**
   * One object.
   *
   * @param words as they are written, the header first; of a huge object, only the first ones
   * @param count its reference count, under a collector that keeps them
   * @param remembered whether it is in the remembered set
   */
  public record Item(
      int address,
      int size,
      List<String> words,
      Site site,
      boolean live,
      OptionalInt count,
      boolean remembered) {}

  /**
   * A construct that allocates.
   *
   * @param title what its objects are called
   * @param fields a name for each word after the header
   * @param place such as "line 4"
   */
  public record Site(String title, List<String> fields, String place, Span span) {
    private static final int EXCERPT = 40;

    /** The start of its text, or empty if it has none. */
    public String excerpt() {
      return span.isNone() ? "" : span.excerpt(EXCERPT);
    }
  }
}
