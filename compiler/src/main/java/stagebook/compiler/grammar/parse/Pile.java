package stagebook.compiler.grammar.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable stack. The steps of a run share their lower parts, so each step costs little. */
public final class Pile<T> {
  private final @Nullable T top;
  private final @Nullable Pile<T> below;
  private final int size;

  private Pile(@Nullable T top, @Nullable Pile<T> below, int size) {
    this.top = top;
    this.below = below;
    this.size = size;
  }

  static <T> Pile<T> empty() {
    return new Pile<>(null, null, 0);
  }

  Pile<T> push(T item) {
    return new Pile<>(item, this, size + 1);
  }

  T top() {
    return Objects.requireNonNull(top);
  }

  Pile<T> pop() {
    return Objects.requireNonNull(below);
  }

  public int size() {
    return size;
  }

  /** At most {@code most} items, from the top down. */
  public List<T> topmost(int most) {
    List<T> items = new ArrayList<>();
    for (Pile<T> at = this; at.size > 0 && items.size() < most; at = at.pop()) {
      items.add(at.top());
    }
    return items;
  }
}
