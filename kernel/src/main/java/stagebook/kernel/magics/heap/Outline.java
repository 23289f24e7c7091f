package stagebook.kernel.magics.heap;

import static stagebook.vm.base.Words.count;
import static stagebook.vm.base.Words.number;

import stagebook.compiler.shape.GcReport.Collection;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey.Gaps;
import stagebook.vm.run.HeapOptions;

/**
 * The first and the last thing said of a collection: why it runs, and what it has achieved.
 *
 * @param size the words that were asked for
 * @param gaps the room that there was before it
 */
record Outline(HeapOptions options, Collection collection, int size, Gaps gaps) {
  String opening() {
    String request =
        "The %s at %s needs %s, "
            .formatted(collection.cause().title(), collection.cause().place(), count(size, "word"));
    return request
        + (options.stress() ? "and --gc-stress collects every time. " : "but " + lack() + ". ")
        + plan();
  }

  private String lack() {
    return switch (options.collector()) {
      case COPYING -> left("from-space");
      case GENERATIONAL -> left("the nursery");
      case NONE, REFCOUNT, MARK_SWEEP ->
          gaps.words() < size
              ? left("the heap")
              : gaps.largest() < size
                  ? "the " + number(gaps.words()) + " free words lie in smaller gaps"
                  : "each gap of that size has been passed";
    };
  }

  private String left(String part) {
    return part + (gaps.words() == 0 ? " is full" : " has " + number(gaps.words()) + " left");
  }

  private String plan() {
    return switch (options.collector()) {
      case NONE, MARK_SWEEP -> "Mark what the roots reach, then sweep the heap.";
      case REFCOUNT -> "See what the roots hold, then free the other objects whose count is 0.";
      case COPYING -> "Copy what the roots reach into to-space.";
      case GENERATIONAL -> {
        int young = options.words() / 5 - gaps.words();
        int room = options.capacity() - (collection.before() - young);
        yield "The nursery holds %s and the old space has room for %s, so the collection is %s."
            .formatted(
                count(young, "word"),
                number(room),
                collection.extent() == Extent.MINOR ? "minor" : "full");
      }
    };
  }

  String closing() {
    int left = collection.after() - collection.live();
    String freed =
        "It has freed %s of %s. "
            .formatted(
                number(collection.before() - collection.after()),
                count(collection.before(), "word"));
    String rest =
        switch (options.collector()) {
          case NONE, MARK_SWEEP -> describe(collection.gaps()) + ".";
          case REFCOUNT ->
              left > 0
                  ? "Dead cycles keep their own counts above 0, so "
                      + count(left, "word")
                      + " of garbage stay."
                  : describe(collection.gaps()) + ".";
          case COPYING -> "The two halves change places.";
          case GENERATIONAL ->
              collection.extent() == Extent.FULL
                  ? "The old space and the reserve change places."
                  : left > 0
                      ? "The old space keeps "
                          + count(left, "word")
                          + " of garbage until a full collection."
                      : "The survivors are now old.";
        };
    return freed
        + rest
        + (collection.gaps().largest() < size
            ? " There is still no room for " + count(size, "word") + "."
            : "");
  }

  /** "The 17 free words lie in 3 gaps, the largest of 8". */
  static String describe(Gaps gaps) {
    return switch (gaps.count()) {
      case 0 -> "No word is free";
      case 1 -> "There is one gap, of " + count(gaps.words(), "word");
      default ->
          "The %s free words lie in %s gaps, the largest of %s"
              .formatted(number(gaps.words()), number(gaps.count()), number(gaps.largest()));
    };
  }
}
