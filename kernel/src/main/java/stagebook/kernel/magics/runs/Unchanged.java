package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.kernel.magics.runs.StepChanges.Change;
import stagebook.vm.base.Words;
import stagebook.vm.run.Snapshot.Word;

/** Says what a trace leaves out because none of its rows changes it. */
final class Unchanged {
  private static final int MOST_LISTED = 6;

  private Unchanged() {}

  /** The words outside the stack whose keys are not {@code changing}, the variables first. */
  static Optional<String> among(List<StepChanges> steps, Set<String> changing) {
    Map<String, Word> words = new LinkedHashMap<>();
    Set<String> varying = new HashSet<>();
    for (StepChanges step : steps) {
      step.named()
          .forEach(
              (key, word) -> {
                Word old = changing.contains(key) ? null : words.put(key, word);
                if (old != null && !old.value().text().equals(word.value().text())) {
                  varying.add(key);
                }
              });
    }
    // A word may change between the rows, or differ from one call to the next.
    List<Change> steady =
        words.entrySet().stream()
            .filter(each -> !varying.contains(each.getKey()) && !each.getValue().name().isEmpty())
            .map(
                each ->
                    new Change(
                        each.getKey(), StepChanges.heading(each.getValue()), each.getValue()))
            .sorted(Comparator.comparingInt(Unchanged::rank))
            .toList();
    List<List<Change>> runs = ChangeList.runs(steady);
    runs = runs.subList(0, Math.min(MOST_LISTED, runs.size()));
    List<String> phrases = new ArrayList<>(runs.stream().map(ChangeList::phrase).toList());
    int more = words.size() - runs.stream().mapToInt(List::size).sum();
    if (more > 0) {
      phrases.add(Words.count(more, phrases.isEmpty() ? "word" : "more word"));
    }
    return phrases.isEmpty()
        ? Optional.empty()
        : Optional.of("Left out, since no row changes them: " + Words.list(phrases, "and") + ".");
  }

  private static int rank(Change steady) {
    return !steady.word().role().isVariable()
        ? 2
        : StepChanges.arrayOf(steady.word()).isEmpty() ? 0 : 1;
  }
}
