package stagebook.vm.run;

import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/**
 * The heap that a run gets. An engine that has none ignores this.
 *
 * @param words its size, with both halves if the collector has halves
 * @param stress whether every allocation collects first
 */
public record HeapOptions(Algorithm collector, int words, boolean stress) {
  public static final int MIN_WORDS = 8;
  public static final int MAX_WORDS = 1 << 26;
  public static final int USUAL_WORDS = 1 << 22;
  public static final HeapOptions DEFAULT = new HeapOptions(Algorithm.COPYING, USUAL_WORDS, false);

  /** The ways to collect garbage. */
  public enum Algorithm {
    NONE,
    REFCOUNT,
    MARK_SWEEP,
    COPYING,
    GENERATIONAL;

    /** Its name in {@code --gc}. */
    public String key() {
      return Words.lower(this).replace('_', '-');
    }

    public static List<String> keys() {
      return Arrays.stream(values()).map(Algorithm::key).toList();
    }

    public static Algorithm named(String key) {
      for (Algorithm algorithm : values()) {
        if (algorithm.key().equalsIgnoreCase(key)) {
          return algorithm;
        }
      }
      throw Rejected.usage(
          "there is no collector called " + Words.quote(key),
          NearMiss.hint(key, keys(), "choose " + Words.list(keys(), "or")));
    }
  }

  public HeapOptions {
    if (words < MIN_WORDS || words > MAX_WORDS) {
      throw new IllegalArgumentException("a heap cannot have " + words + " words");
    }
  }

  public HeapOptions with(Algorithm other) {
    return new HeapOptions(other, words, stress);
  }

  public HeapOptions withWords(int size) {
    return new HeapOptions(collector, size, stress);
  }

  /** The most live words that a collection has room for. */
  public int capacity() {
    return switch (collector) {
      case NONE, REFCOUNT, MARK_SWEEP -> words;
      case COPYING -> words / 2;
      case GENERATIONAL -> words / 5 * 2;
    };
  }
}
