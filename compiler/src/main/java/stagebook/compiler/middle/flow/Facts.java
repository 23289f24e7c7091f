package stagebook.compiler.middle.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.middle.ir.Var;

/**
 * What an analysis knows at one point: an immutable map, whose keys are a group and an item in it.
 * A group is usually a variable, so that an assignment can kill all facts about it at once.
 *
 * <p>Bit vectors would cost blocks × facts. This is a binary trie on the keys' bits, in which a
 * changed map shares all untouched branches with the old one. Neighbouring points differ little,
 * and merging two maps skips what they share, so a long program costs little more than its length.
 */
public final class Facts<V> {
  private static final Facts<?> NONE = new Facts<>(0, 0, null, null, null, 0);

  // This node holds the keys that equal 'key' except in their 'width' lowest bits. A leaf's width
  // is 0.
  private final long key;
  private final int width;
  private final @Nullable V value;
  private final @Nullable Facts<V> low;
  private final @Nullable Facts<V> high;
  private final int size;

  private Facts(
      long key,
      int width,
      @Nullable V value,
      @Nullable Facts<V> low,
      @Nullable Facts<V> high,
      int size) {
    this.key = key;
    this.width = width;
    this.value = value;
    this.low = low;
    this.high = high;
    this.size = size;
  }

  @SuppressWarnings("unchecked") // It holds no value of any type.
  public static <V> Facts<V> none() {
    return (Facts<V>) NONE;
  }

  public int size() {
    return size;
  }

  /** The fact about a variable, in an analysis that has at most one for each. */
  public @Nullable V about(Var variable) {
    return get(variable.id(), 0);
  }

  public Facts<V> with(Var variable, V fact) {
    return with(variable.id(), 0, fact);
  }

  public @Nullable V get(int group, int item) {
    return within(key(group, item), 0).value;
  }

  public boolean has(int group, int item) {
    return get(group, item) != null;
  }

  public Facts<V> with(int group, int item, V fact) {
    return with(new Facts<>(key(group, item), 0, fact, null, null, 1));
  }

  public Facts<V> without(int group) {
    long start = key(group, 0);
    if (size == 0 || !agree(key, start, Math.max(width, Integer.SIZE))) {
      return this;
    }
    if (low == null || high == null || width <= Integer.SIZE) {
      return none();
    }
    return isHigh(start) ? rebuilt(low, high.without(group)) : rebuilt(low.without(group), high);
  }

  /** The facts of either map. Where both have a key, they must agree on it. */
  public Facts<V> union(Facts<V> other) {
    return size < other.size ? other.union(this) : other.minus(this).addTo(this);
  }

  /** The facts on which both maps agree. */
  public Facts<V> intersection(Facts<V> other) {
    return select(other, true);
  }

  public Facts<V> minus(Facts<V> other) {
    return select(other, false);
  }

  public boolean sameAs(Facts<V> other) {
    return size == other.size && minus(other).size == 0;
  }

  /** The facts, in the order of their keys. */
  public List<V> values() {
    List<V> values = new ArrayList<>(size);
    collect(values);
    return values;
  }

  private void collect(List<V> values) {
    if (low != null && high != null) {
      low.collect(values);
      high.collect(values);
    } else if (value != null) {
      values.add(value);
    }
  }

  private Facts<V> addTo(Facts<V> other) {
    if (low != null && high != null) {
      return high.addTo(low.addTo(other));
    }
    return size == 0 ? other : other.with(this);
  }

  private Facts<V> with(Facts<V> leaf) {
    if (size == 0) {
      return leaf;
    }
    if (!agree(key, leaf.key, width)) {
      int parting = Long.SIZE - Long.numberOfLeadingZeros(key ^ leaf.key);
      return key < leaf.key
          ? new Facts<>(key, parting, null, this, leaf, size + 1)
          : new Facts<>(key, parting, null, leaf, this, size + 1);
    }
    if (low == null || high == null) {
      return Objects.equals(value, leaf.value) ? this : leaf;
    }
    return isHigh(leaf.key) ? rebuilt(low, high.with(leaf)) : rebuilt(low.with(leaf), high);
  }

  /** The facts that the other map has too, or those that it lacks. */
  private Facts<V> select(Facts<V> other, boolean shared) {
    Facts<V> part = other.within(key, width);
    if (part == this || part.size == 0) {
      return (part == this) == shared ? this : none();
    }
    if (low == null || high == null) {
      return Objects.equals(value, part.value) == shared ? this : none();
    }
    return rebuilt(low.select(part, shared), high.select(part, shared));
  }

  /** The branch whose keys equal {@code wanted} except in their {@code bits} lowest bits. */
  private Facts<V> within(long wanted, int bits) {
    Facts<V> node = this;
    while (node.width > bits && node.low != null && node.high != null) {
      node = node.isHigh(wanted) ? node.high : node.low;
    }
    return agree(node.key, wanted, bits) ? node : none();
  }

  private Facts<V> rebuilt(Facts<V> newLow, Facts<V> newHigh) {
    if (newLow == low && newHigh == high) {
      return this;
    }
    if (newLow.size == 0 || newHigh.size == 0) {
      return newLow.size == 0 ? newHigh : newLow;
    }
    return new Facts<>(key, width, null, newLow, newHigh, newLow.size + newHigh.size);
  }

  private boolean isHigh(long wanted) {
    return ((wanted >>> (width - 1)) & 1) == 1;
  }

  private static boolean agree(long a, long b, int ignoredBits) {
    return (a ^ b) >>> ignoredBits == 0;
  }

  private static long key(int group, int item) {
    return ((long) group << Integer.SIZE) | item;
  }
}
