package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Recording;
import stagebook.compiler.shape.Recording.Edit;
import stagebook.compiler.shape.Recording.Entry;
import stagebook.compiler.shape.Recording.Moment;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode.Flow;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/**
 * Watches consecutive steps of a run, and keeps of each state only how it differs from the last.
 */
final class Recorder implements Observer {
  /** The recording ends early if its states change this much, which bounds its memory. */
  private static final int MAX_ENTRIES = 150_000;

  private static final int MAX_EDITS = 1_000_000;
  private static final int MAX_ACTION = 60;
  private static final int MAX_SENTENCE = 300;

  /** Of what is printed before the first recorded step, or in one step, only the end is kept. */
  private static final int MAX_PRINTED = 2_000;

  private final long first;
  private final int most;
  private final Map<Entry, Integer> entries = new LinkedHashMap<>();
  private final List<Moment> steps = new ArrayList<>();
  private final StringBuilder printed = new StringBuilder();
  private Moment start = new Moment(-1, Span.NONE, "", "", 0, Flow.NEXT, "", List.of());
  private List<Entry> state = List.of();
  private int edits;

  Recorder(long first, int most) {
    this.first = first;
    this.most = most;
  }

  void printed(String text) {
    printed.append(text);
    if (printed.length() > 2 * MAX_PRINTED) {
      int cut = printed.length() - MAX_PRINTED;
      printed.replace(0, Character.isLowSurrogate(printed.charAt(cut)) ? cut + 1 : cut, "…");
    }
  }

  /** The step before the first is watched too, for the state that the recording starts in. */
  @Override
  public long nextWanted(long done) {
    boolean full = steps.size() >= most || entries.size() > MAX_ENTRIES || edits > MAX_EDITS;
    return full ? NEVER : Math.max(done + 1, first - 1);
  }

  @Override
  public void starting(Supplier<Snapshot> snapshot) {
    if (first == 1) {
      start = new Moment(-1, Span.NONE, "", "", 0, Flow.NEXT, "", changeTo(snapshot.get()));
    }
  }

  @Override
  public void after(Step step) {
    Job.checkpoint();
    Moment moment =
        new Moment(
            step.instruction(),
            step.span(),
            Words.shorten(step.action(), MAX_ACTION),
            Words.shorten(step.sentence(), MAX_SENTENCE),
            step.depth(),
            step.flow(),
            printed.toString(),
            changeTo(step.snapshot()));
    printed.setLength(0);
    if (step.number() < first) {
      start = moment;
    } else {
      steps.add(moment);
    }
  }

  /** Whether it has recorded a step, or else ended early. */
  boolean reaches(long step) {
    return first - 1 + steps.size() >= step;
  }

  /** The recording, which opens after the step {@code opening} or as near to it as it can. */
  Recording finish(
      String title, Program program, Optional<Code> code, long total, String ending, long opening) {
    Stream<Span> spans = code.map(Sources::spans).orElseGet(() -> steps.stream().map(Moment::span));
    return new Recording(
        title,
        Sources.of(program, spans),
        code,
        List.copyOf(entries.keySet()),
        start,
        steps,
        first - 1,
        total,
        ending,
        Math.clamp(opening - (first - 1), 0, steps.size()));
  }

  /** Makes a snapshot the current state, and returns the edits that lead to it. */
  private List<Edit> changeTo(Snapshot snapshot) {
    List<Entry> next = Recording.entriesOf(snapshot);
    Map<Entry, Integer> positions = new HashMap<>();
    List<Edit> changes = new ArrayList<>();
    int expected = 0;
    int at = 0;
    while (at < next.size()) {
      Entry entry = next.get(at);
      int from = find(entry, expected, positions);
      int count = 0;
      while (from >= 0
          && from + count < state.size()
          && at + count < next.size()
          && state.get(from + count).equals(next.get(at + count))) {
        count++;
      }
      if (count == 0) {
        changes.add(new Recording.Put(entries.computeIfAbsent(entry, key -> entries.size())));
        expected++;
      } else {
        changes.add(new Recording.Keep(from, count));
        expected = from + count;
      }
      at += Math.max(1, count);
    }
    state = next;
    edits += changes.size();
    return changes;
  }

  /** Where the current state has an entry, or -1. {@code positions} is filled when first needed. */
  private int find(Entry entry, int expected, Map<Entry, Integer> positions) {
    if (expected < state.size() && state.get(expected).equals(entry)) {
      return expected;
    }
    if (!entries.containsKey(entry)) {
      return -1;
    }
    if (positions.isEmpty()) {
      for (int at = 0; at < state.size(); at++) {
        positions.put(state.get(at), at);
      }
    }
    return positions.getOrDefault(entry, -1);
  }
}
