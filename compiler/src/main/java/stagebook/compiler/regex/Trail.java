package stagebook.compiler.regex;

import org.jspecify.annotations.Nullable;
import stagebook.vm.base.Words;

/** A text that grows at its end. Texts with one beginning share it, so a search copies nothing. */
public final class Trail {
  public static final Trail EMPTY = new Trail(null, 0, 0);

  private final @Nullable Trail before;
  private final int last;
  private final int length;

  private Trail(@Nullable Trail before, int last, int length) {
    this.before = before;
    this.last = last;
    this.length = length;
  }

  public Trail then(int c) {
    return new Trail(this, c, length + 1);
  }

  public int length() {
    return length;
  }

  /** Whether it has a character. The start of a line is none. */
  public boolean hasText() {
    return length > 0 && last != CharSet.LINE_START;
  }

  public int[] characters() {
    int[] characters = new int[length];
    for (Trail trail = this; trail.before != null; trail = trail.before) {
      characters[trail.length - 1] = trail.last;
    }
    return characters;
  }

  public String spelt() {
    return Words.shorten(CharSet.spell(characters()), 60);
  }
}
