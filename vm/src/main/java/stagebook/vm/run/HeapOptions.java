package stagebook.vm.run;

/**
 * The heap that a run gets. An engine that has none ignores this.
 *
 * @param words its size, with both halves if the collector has halves
 * @param stress whether every allocation collects first
 */
public record HeapOptions(Algorithm collector, int words, boolean stress) {
  public static final int MIN_WORDS = 8;
  public static final int MAX_WORDS = 1 << 26;
  public static final HeapOptions DEFAULT = new HeapOptions(Algorithm.COPYING, 1 << 22, false);

  /** The ways to collect garbage. */
  public enum Algorithm {
    COPYING
  }

  public HeapOptions {
    if (words < MIN_WORDS || words > MAX_WORDS) {
      throw new IllegalArgumentException("a heap cannot have " + words + " words");
    }
  }
}
