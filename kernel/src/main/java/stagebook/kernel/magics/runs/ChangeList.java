package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Mark;
import stagebook.kernel.magics.runs.StepChanges.Change;
import stagebook.vm.base.Words;

/** Words and their values as phrases, such as {@code a[0..15] = 0}, and those as lines. */
final class ChangeList {
  private static final int MOST_PHRASES = 6;

  private ChangeList() {}

  /** Neighbouring elements of an array make one run if they share a value. */
  static List<List<Change>> runs(List<Change> changes) {
    List<List<Change>> runs = new ArrayList<>();
    for (Change change : changes) {
      if (runs.isEmpty() || !continues(runs.getLast().getLast(), change)) {
        runs.add(new ArrayList<>());
      }
      runs.getLast().add(change);
    }
    return runs;
  }

  static String phrase(List<Change> run) {
    Change last = run.getLast();
    String from = run.size() == 1 ? "[" : "[" + index(run.getFirst()) + "..";
    return last.label().replace("[", from) + " = " + last.word().value().text();
  }

  /** The phrases, marked, in lines of about {@code width} characters. */
  static Cell cell(List<String> phrases, int width) {
    int shown = phrases.size() > MOST_PHRASES ? MOST_PHRASES - 1 : phrases.size();
    List<Cell.Part> parts = new ArrayList<>();
    int used = 0;
    for (String phrase : phrases.subList(0, shown)) {
      if (!parts.isEmpty()) {
        boolean fits = used + 2 + Words.width(phrase) <= width;
        parts.add(new Cell.Part(fits ? ", " : "\n"));
        used = fits ? used + 2 : 0;
      }
      parts.add(new Cell.Part(wrapped(phrase, width), Mark.CHANGED));
      used += Words.width(phrase);
    }
    if (shown < phrases.size()) {
      parts.add(new Cell.Part("\nand " + Words.number(phrases.size() - shown) + " more"));
    }
    return Cell.of(parts);
  }

  /** A line breaks only at a blank, so that no number is broken. */
  private static String wrapped(String phrase, int width) {
    StringBuilder text = new StringBuilder();
    int used = 0;
    for (String word : Words.split(phrase)) {
      if (!text.isEmpty()) {
        boolean fits = used + 1 + Words.width(word) <= width;
        text.append(fits ? ' ' : '\n');
        used = fits ? used + 1 : 0;
      }
      text.append(word);
      used += Words.width(word);
    }
    return text.toString();
  }

  private static boolean continues(Change change, Change next) {
    String array = StepChanges.arrayOf(change.word());
    return !array.isEmpty()
        && array.equals(StepChanges.arrayOf(next.word()))
        && change.word().value().text().equals(next.word().value().text())
        && Long.parseLong(index(next)) == Long.parseLong(index(change)) + 1;
  }

  private static String index(Change element) {
    return element.word().name().replaceAll(".*\\[|\\]", "");
  }
}
