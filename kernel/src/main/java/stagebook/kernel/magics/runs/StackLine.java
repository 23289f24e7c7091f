package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Mark;
import stagebook.vm.base.Words;
import stagebook.vm.run.Snapshot.Area;
import stagebook.vm.run.Snapshot.Word;

/** The stack after a step, on one line: the top last, and a bar before each frame. */
record StackLine(List<Item> items) {
  private static final int MAX_WORDS = 16;

  /**
   * A word, or the elements of an array that stand folded.
   *
   * @param array the array that it is an element of, or empty
   */
  record Item(String text, boolean changed, boolean startsFrame, String array) {}

  static StackLine of(StepChanges step) {
    List<Item> items = new ArrayList<>();
    for (Area area : step.entry().after().areas()) {
      boolean first = true;
      for (Word word : step.onStack(area)) {
        String name = step.entry().isInterpreted() ? StepChanges.heading(word) + "=" : "";
        items.add(
            new Item(
                name + word.value().text(),
                step.differs(area, word),
                first,
                StepChanges.arrayOf(word)));
        first = false;
      }
    }
    return new StackLine(items);
  }

  /** The same, with each run of elements that the step left alone as one item: {@code a[…]}. */
  StackLine folded() {
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      String fold = item.array() + "[…]";
      if (item.array().isEmpty() || item.changed()) {
        kept.add(item);
      } else if (item.startsFrame() || !kept.getLast().text().equals(fold)) {
        kept.add(new Item(fold, false, item.startsFrame(), item.array()));
      }
    }
    return new StackLine(kept);
  }

  /** Whether {@link #top} leaves words out. */
  boolean isCut() {
    return items.size() > MAX_WORDS;
  }

  Cell top() {
    return top(MAX_WORDS);
  }

  /** As much of the top as fits in so many characters, and at least one word. */
  Cell within(int width) {
    int count = Math.min(MAX_WORDS, items.size());
    while (count > 1 && Words.width(top(count).text()) > width) {
      count--;
    }
    return top(count);
  }

  private Cell top(int count) {
    int skip = Math.max(0, items.size() - count);
    List<Cell.Part> parts = new ArrayList<>(skip > 0 ? List.of(new Cell.Part("…")) : List.of());
    for (Item item : items.subList(skip, items.size())) {
      if (!parts.isEmpty()) {
        parts.add(new Cell.Part(item.startsFrame() ? " | " : " "));
      }
      parts.add(new Cell.Part(item.text(), item.changed() ? Mark.CHANGED : Mark.NONE));
    }
    return Cell.of(parts);
  }
}
