package stagebook.compiler.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * The characters that some sets mention, in classes whose members no set tells apart. A DFA's table
 * needs one column for each class, not for each character.
 */
public final class Alphabet {
  static final int MAX_CLASSES = 1_000;

  /** The first character of each run of characters that are in the same sets. */
  private final int[] starts;

  private final int[] classOfRun;
  private final List<CharSet> classes = new ArrayList<>();

  Alphabet(List<CharSet> mentioned) {
    List<CharSet> sets = mentioned.stream().distinct().toList();
    starts =
        sets.stream()
            .flatMap(set -> set.bounds().stream())
            .mapToInt(bound -> bound)
            .sorted()
            .distinct()
            .toArray();
    classOfRun = new int[starts.length];
    Map<BitSet, Integer> numbers = new HashMap<>();
    List<List<CharSet>> runs = new ArrayList<>();
    for (int run = 0; run < starts.length; run++) {
      Job.checkpoint();
      BitSet holders = new BitSet();
      for (int at = 0; at < sets.size(); at++) {
        holders.set(at, sets.get(at).contains(starts[run]));
      }
      classOfRun[run] =
          holders.isEmpty() ? -1 : numbers.computeIfAbsent(holders, fresh -> runs.size());
      if (classOfRun[run] == MAX_CLASSES) {
        throw Rejected.limit(
            Span.NONE,
            "these patterns tell more than "
                + Words.number(MAX_CLASSES)
                + " kinds of character apart",
            "this limit is fixed; gather characters in sets such as [a-z]");
      }
      if (classOfRun[run] == runs.size()) {
        runs.add(new ArrayList<>());
      }
      if (classOfRun[run] >= 0) {
        runs.get(classOfRun[run]).add(CharSet.range(starts[run], starts[run + 1] - 1));
      }
    }
    runs.forEach(parts -> classes.add(CharSet.union(parts)));
  }

  public List<CharSet> classes() {
    return classes;
  }

  public int size() {
    return classes.size();
  }

  /** The class of a character; -1 if no set mentions it. */
  int classOf(int c) {
    int found = Arrays.binarySearch(starts, c);
    int run = found >= 0 ? found : -found - 2;
    return run < 0 ? -1 : classOfRun[run];
  }

  /** The classes that make up one of the sets. */
  int[] classesIn(CharSet set) {
    Job.checkpoint();
    return IntStream.range(0, size())
        .filter(at -> set.contains(classes.get(at).bounds().getFirst()))
        .toArray();
  }

  /** The classes, with those first whose samples read best in an example. */
  public int[] mostLegibleFirst() {
    int[] samples = classes.stream().mapToInt(CharSet::sample).toArray();
    return IntStream.range(0, size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer at) -> samples[at] <= ' ' || samples[at] > '~')
                .thenComparing(at -> !Character.isLetterOrDigit(samples[at])))
        .mapToInt(at -> at)
        .toArray();
  }
}
