package stagebook.compiler.lang.slang4.random;

import static stagebook.compiler.lang.slang4.random.Sort.Named.BOOL;
import static stagebook.compiler.lang.slang4.random.Sort.Named.INT;
import static stagebook.compiler.lang.slang4.random.Sort.Named.LIST;
import static stagebook.compiler.lang.slang4.random.Sort.Named.NODE;
import static stagebook.compiler.lang.slang4.random.Sort.Named.UNIT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.Level;

/** The random choices of one program: numbers, names and types. */
final class Dice {
  /** Few, so that declarations often hide each other. */
  private static final List<String> NAMES =
      List.of(
          "a", "b", "c", "d", "f", "g", "h", "k", "p", "q", "r", "s", "u", "v", "x", "x'", "y",
          "y_1", "z");

  private static final List<String> EDGES =
      List.of(
          "2147483647", "(-2147483647 - 1)", "(-1)", "(-7)", "1073741824", "65536", "46341", "256");

  final Level level;

  /** The classes that have been declared so far. */
  final List<Sort.Instance> classes = new ArrayList<>();

  /** What closes {@code if} and the other forms in this program's dialect. */
  final String end;

  private final SplittableRandom random;

  Dice(Level level, long seed) {
    this.level = level;
    this.random = new SplittableRandom(seed);
    this.end = percent(50) ? " end" : "";
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean percent(int chance) {
    return below(100) < chance;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  <T> List<T> several(int least, int most, Supplier<T> one) {
    return Stream.generate(one).limit(random.nextInt(least, most + 1)).toList();
  }

  String number() {
    return percent(15) ? pick(EDGES) : Integer.toString(below(percent(70) ? 6 : 100));
  }

  String name() {
    return pick(NAMES);
  }

  <T> List<T> shuffled(List<T> ordered) {
    List<T> copy = new ArrayList<>(ordered);
    Collections.shuffle(copy, random);
    return copy;
  }

  List<String> distinctNames(int count) {
    return shuffled(NAMES).subList(0, count);
  }

  Sort sort() {
    return sort(2);
  }

  Sort.Arrow arrow(Sort result) {
    return new Sort.Arrow(several(1, percent(15) ? 6 : 3, () -> sort(percent(30) ? 2 : 1)), result);
  }

  private Sort sort(int depth) {
    if (!level.hasHeap() || depth == 0 || percent(45)) {
      return pick(List.of(INT, INT, INT, INT, INT, BOOL, UNIT));
    }
    if (!classes.isEmpty() && percent(35)) {
      return pick(classes);
    }
    return switch (below(9)) {
      case 0, 1 -> new Sort.Ref(sort(depth - 1));
      case 2 -> new Sort.Tuple(several(2, 3, () -> sort(depth - 1)));
      case 3 -> new Sort.Labelled(several(1, 3, () -> sort(depth - 1)));
      case 4 -> new Sort.Sum(sort(depth - 1), sort(depth - 1));
      case 5 -> LIST;
      case 6 -> pick(List.of(LIST, NODE));
      default -> new Sort.Arrow(several(1, 2, () -> sort(depth - 1)), sort(depth - 1));
    };
  }

  /** A type that fits the given one, or if not {@code down}, that the given one fits. */
  Sort related(Sort sort, boolean down) {
    return switch (sort) {
      case Sort.Instance own ->
          pick(
              classes.stream()
                  .filter(other -> down ? other.descendsFrom(own) : own.descendsFrom(other))
                  .toList());
      case Sort.Tuple tuple -> new Sort.Tuple(related(tuple.parts(), down));
      case Sort.Labelled labelled -> new Sort.Labelled(related(labelled.parts(), down));
      case Sort.Sum sum -> new Sort.Sum(related(sum.left(), down), related(sum.right(), down));
      case Sort.Arrow arrow ->
          new Sort.Arrow(related(arrow.parameters(), !down), related(arrow.result(), down));
      default -> sort;
    };
  }

  private List<Sort> related(List<Sort> sorts, boolean down) {
    return sorts.stream().map(sort -> related(sort, down)).toList();
  }
}
