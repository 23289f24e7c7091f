package stagebook.compiler.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.code.Role;
import stagebook.vm.run.Snapshot;

/**
 * Consecutive steps of a run, kept as differences. A state is a list of entries, and each step says
 * how to make its state from the one before.
 *
 * @param code the machine's code, unless an interpreter ran
 * @param entries every entry that any state has, each once; states name them by their indices
 * @param start what came before the first recorded step, told as one step from an empty state
 * @param skipped how many steps came before the first recorded one
 * @param total how many steps the whole run took
 * @param ending how the run ended, as a sentence
 * @param opensAt how many of the recorded steps have been taken when the stepper is first shown
 */
public record Recording(
    String title,
    SourceText source,
    Optional<Code> code,
    List<Entry> entries,
    Moment start,
    List<Moment> steps,
    long skipped,
    long total,
    String ending,
    int opensAt)
    implements Shape {
  private static final int MAX_VALUE = 60;
  private static final int MAX_PRINTED = 2_000;

  /** A line of a state. */
  public sealed interface Entry {}

  /** The start of a {@link Snapshot.Area}. Its words follow. */
  public record Heading(Snapshot.Kind kind, String title, int depth, int omitted)
      implements Entry {}

  /**
   * A {@link Snapshot.Word}.
   *
   * @param value its text, since a recording of huge numbers must not keep them all
   */
  public record Content(
      String place, String name, Role role, String value, String refersTo, Optional<Link> link)
      implements Entry {}

  /** A piece of a new state. */
  public sealed interface Edit {}

  /** A stretch of the state before. */
  public record Keep(int from, int count) implements Edit {}

  /** An entry that the state before did not have. */
  public record Put(int entry) implements Edit {}

  /** One step; see {@link Step}. */
  public record Moment(
      int instruction,
      Span span,
      String action,
      String sentence,
      int depth,
      Opcode.Flow flow,
      String printed,
      List<Edit> edits) {
    private Moment with(String newPrinted, List<Edit> newEdits) {
      return new Moment(instruction, span, action, sentence, depth, flow, newPrinted, newEdits);
    }
  }

  /** The half of the steps in which it opens, with only the entries that those need. */
  public Recording halved() {
    int half = steps.size() / 2;
    int from = opensAt <= half ? 0 : half;
    int end = from == 0 ? half : steps.size();
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    Moment newStart = renumbered(startAfter(from), numbers);
    List<Moment> kept = new ArrayList<>();
    steps.subList(from, end).forEach(step -> kept.add(renumbered(step, numbers)));
    return new Recording(
        title,
        source,
        code,
        numbers.keySet().stream().map(entries::get).toList(),
        newStart,
        kept,
        skipped + from,
        total,
        ending,
        opensAt - from);
  }

  /** The start and the first {@code count} steps, told as one step from an empty state. */
  private Moment startAfter(int count) {
    List<Edit> state = start.edits();
    StringBuilder printed = new StringBuilder(start.printed());
    for (Moment step : steps.subList(0, count)) {
      List<Edit> next = new ArrayList<>();
      for (Edit edit : step.edits()) {
        switch (edit) {
          case Keep(int from, int length) -> next.addAll(state.subList(from, from + length));
          case Put put -> next.add(put);
        }
      }
      state = next;
      printed.append(step.printed());
    }
    int cut = printed.length() - MAX_PRINTED;
    if (count > 0 && cut > 0) {
      printed.replace(0, Character.isLowSurrogate(printed.charAt(cut)) ? cut + 1 : cut, "…");
    }
    return (count == 0 ? start : steps.get(count - 1)).with(printed.toString(), state);
  }

  private static Moment renumbered(Moment step, Map<Integer, Integer> numbers) {
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : step.edits()) {
      edits.add(
          edit instanceof Put(int entry)
              ? new Put(numbers.computeIfAbsent(entry, key -> numbers.size()))
              : edit);
    }
    return step.with(step.printed(), edits);
  }

  /** A state as a list of entries. */
  public static List<Entry> entriesOf(Snapshot snapshot) {
    List<Entry> all = new ArrayList<>();
    for (Snapshot.Area area : snapshot.areas()) {
      all.add(new Heading(area.kind(), area.title(), area.depth(), area.omitted()));
      area.words().forEach(word -> all.add(content(word)));
    }
    return all;
  }

  private static Entry content(Snapshot.Word word) {
    return new Content(
        word.place(),
        word.name(),
        word.role(),
        shortened(word.value().text()),
        word.value().target(),
        Link.from(word));
  }

  /** A huge number keeps both its ends, so that a change to either shows. */
  private static String shortened(String value) {
    if (value.length() <= MAX_VALUE) {
      return value;
    }
    String ends =
        value.substring(0, MAX_VALUE / 4) + "…" + value.substring(value.length() - MAX_VALUE / 4);
    return ends + " (" + Words.count(value.length(), "digit") + ")";
  }
}
