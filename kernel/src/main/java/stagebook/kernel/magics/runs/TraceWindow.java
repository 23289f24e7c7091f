package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Records some steps of a run. */
final class TraceWindow implements HeapWatcher {
  /**
   * One step, the states around it without their heaps, and what it allocated, stored and printed.
   *
   * @param depth how many calls are active after it
   * @param result the register that it has written, or empty
   */
  record Entry(
      long number,
      int instruction,
      Span span,
      String action,
      String sentence,
      Opcode.Flow flow,
      int depth,
      String result,
      Snapshot before,
      Snapshot after,
      String heap,
      String printed) {
    boolean isInterpreted() {
      return instruction < 0;
    }
  }

  private final long[] numbers;
  private final List<Entry> entries = new ArrayList<>();
  private final StringBuilder printed = new StringBuilder();
  private final HeapChanges heap = new HeapChanges();
  private Snapshot state = new Snapshot(List.of());

  TraceWindow(long first, int size) {
    this(LongStream.range(first, first + size).toArray());
  }

  /** A window on the steps with these numbers, which rise. */
  TraceWindow(long[] numbers) {
    this.numbers = numbers.clone();
  }

  List<Entry> entries() {
    return entries;
  }

  void printed(String text) {
    printed.append(text);
  }

  /** The step before a wanted one is watched too, for the state that the latter changes. */
  @Override
  public long nextWanted(long done) {
    return entries.size() == numbers.length
        ? NEVER
        : Math.max(done + 1, numbers[entries.size()] - 1);
  }

  @Override
  public void starting(Supplier<Snapshot> start) {
    state = start.get();
  }

  @Override
  public void after(Step step) {
    Snapshot before = state;
    state = step.snapshot();
    if (step.number() == numbers[entries.size()]) {
      entries.add(
          new Entry(
              step.number(),
              step.instruction(),
              step.span(),
              step.action(),
              step.instruction() < 0 ? step.sentence() : "",
              step.flow(),
              step.depth(),
              step.resultRegister().orElse(""),
              withoutHeap(before),
              withoutHeap(state),
              step.flow() == Opcode.Flow.NEXT ? heap.between(before, state) : "",
              printed.toString()));
    }
    printed.setLength(0);
    heap.nextStep();
  }

  @Override
  public void opened(HeapSurvey survey) {
    heap.opened(survey);
  }

  @Override
  public void allocated(int size) {
    heap.allocated();
  }

  @Override
  public void collected(Extent extent) {
    heap.collected();
  }

  private static Snapshot withoutHeap(Snapshot state) {
    return new Snapshot(
        state.areas().stream().filter(area -> !HeapChanges.isObject(area)).toList());
  }
}
