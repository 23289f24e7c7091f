package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** Chooses the inputs on which two programs are compared. They are the same on every run. */
public final class Samples {
  public static final Option RANGE =
      Option.valued("range", "LOW..HIGH", "the bounds of all inputs; or of each, between commas");

  /** With no more inputs than this in range, all of them are tried. */
  private static final int EVERY = 500;

  private static final int SMALL = 150;
  private static final int EDGY = 100;
  private static final int RANDOM = 150;
  private static final int MOST_CONSTANTS = 40;
  private static final long SEED = 1957;

  private record Range(int low, int high) {
    long size() {
      return (long) high - low + 1;
    }

    int clamp(long value) {
      return Math.clamp(value, low, high);
    }

    /** The value nearest to 0. */
    int least() {
      return clamp(0);
    }
  }

  private final List<Range> ranges;

  public Samples(ParsedArguments given, int arity, boolean negatives) {
    List<Range> typed =
        given.value(RANGE).stream()
            .flatMap(text -> Arrays.stream(text.split(",", -1)))
            .map(text -> range(text, negatives))
            .toList();
    if (typed.size() > 1 ? typed.size() != arity : typed.size() > arity) {
      throw Rejected.usage(
          "--range gives "
              + Words.count(typed.size(), "range")
              + " for "
              + Words.count(arity, "input"),
          "give one range for all inputs, or one for each; --call or --inputs says what they are");
    }
    Range whole = new Range(negatives ? Integer.MIN_VALUE : 0, Integer.MAX_VALUE);
    ranges =
        typed.size() == arity
            ? typed
            : Collections.nCopies(arity, typed.isEmpty() ? whole : typed.getFirst());
  }

  /**
   * Small, extreme and random inputs, and those next to the programs' constants; smallest first.
   */
  public List<List<Integer>> choose(List<Source> programs) {
    Set<List<Integer>> chosen = new LinkedHashSet<>();
    if (ranges.stream().mapToDouble(Range::size).reduce(1, (a, b) -> a * b) <= EVERY) {
      grid(new ArrayList<>(), EVERY, chosen);
    } else {
      grid(new ArrayList<>(), (int) Math.min(40, Math.pow(SMALL, 1.0 / ranges.size())), chosen);
      Random random = new Random(SEED);
      List<Long> special = special(programs);
      for (long value : special) {
        chosen.add(each(range -> value));
      }
      for (int count = 0; count < EDGY; count++) {
        chosen.add(
            each(
                range ->
                    random.nextInt(3) == 0
                        ? any(range, random)
                        : special.get(random.nextInt(special.size()))));
      }
      for (int count = 0; count < RANDOM; count++) {
        chosen.add(each(range -> any(range, random)));
      }
    }
    return chosen.stream().sorted(Comparator.comparingLong(Samples::size)).toList();
  }

  /** Inputs like these with one value nearer to 0, the boldest step first. */
  public List<List<Integer>> smaller(List<Integer> values) {
    List<List<Integer>> smaller = new ArrayList<>();
    for (int at = 0; at < values.size(); at++) {
      for (long step = (long) values.get(at) - ranges.get(at).least(); step != 0; step /= 2) {
        List<Integer> changed = new ArrayList<>(values);
        changed.set(at, (int) (values.get(at) - step));
        smaller.add(changed);
      }
    }
    return smaller;
  }

  /** A value for a program that reads more than its usual number. It is in the last one's range. */
  int further(Random random) {
    return (int) any(ranges.getLast(), random);
  }

  /** Negative values count as a little larger, so that 1 comes before -1. */
  private static long size(List<Integer> values) {
    return values.stream().mapToLong(value -> value < 0 ? 1 - 2L * value : 2L * value).sum();
  }

  /** Every combination of the {@code count} least values of each range. */
  private void grid(List<Integer> start, int count, Set<List<Integer>> chosen) {
    if (start.size() == ranges.size()) {
      chosen.add(List.copyOf(start));
      return;
    }
    Range range = ranges.get(start.size());
    LongStream.iterate(0, offset -> offset > 0 ? -offset : 1 - offset)
        .map(offset -> range.least() + offset)
        .filter(value -> value == range.clamp(value))
        .limit(Math.min(count, range.size()))
        .forEach(
            value -> {
              start.add((int) value);
              grid(start, count, chosen);
              start.removeLast();
            });
  }

  private static List<Long> special(List<Source> programs) {
    Set<Long> special =
        new LinkedHashSet<>(
            List.of(
                0L,
                1L,
                -1L,
                (long) Integer.MAX_VALUE,
                Integer.MAX_VALUE - 1L,
                (long) Integer.MIN_VALUE,
                Integer.MIN_VALUE + 1L));
    for (Source program : programs) {
      Pattern.compile("\\b\\d{1,10}\\b")
          .matcher(program.code())
          .results()
          .map(number -> Long.parseLong(number.group()))
          .distinct()
          .limit(MOST_CONSTANTS)
          .forEach(value -> special.addAll(List.of(value - 1, value, value + 1, -value)));
    }
    return List.copyOf(special);
  }

  /**
   * A value with any number of bits alike, so that most are small enough for a loop to count to.
   */
  private static long any(Range range, Random random) {
    long offset = random.nextLong(1L << (1 + random.nextInt(random.nextBoolean() ? 10 : 32)));
    long value = range.least() + (random.nextBoolean() ? offset : -offset);
    return value == range.clamp(value) ? value : range.low() + offset % range.size();
  }

  private List<Integer> each(ToLongFunction<Range> pick) {
    return ranges.stream().map(range -> range.clamp(pick.applyAsLong(range))).toList();
  }

  private static Range range(String text, boolean negatives) {
    Matcher bounds =
        Pattern.compile("\\s*(-?\\d{1,10})\\s*\\.\\.\\s*(-?\\d{1,10})\\s*").matcher(text);
    if (bounds.matches()) {
      long low = Long.parseLong(bounds.group(1));
      long high = Long.parseLong(bounds.group(2));
      if (low >= (negatives ? Integer.MIN_VALUE : 0) && low <= high && high <= Integer.MAX_VALUE) {
        return new Range((int) low, (int) high);
      }
    }
    throw Rejected.usage(
        Words.quote(text) + " is not a range",
        "write the least and the greatest value, as in 0..100; both must be "
            + (negatives ? "32-bit numbers" : "from 0 to 2147483647"));
  }
}
