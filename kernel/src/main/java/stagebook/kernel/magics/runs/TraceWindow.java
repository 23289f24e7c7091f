package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.heap.HeapWatcher;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** Records some consecutive steps of a run. */
final class TraceWindow implements HeapWatcher {
  /**
   * One step, the states around it without their heaps, and what it allocated, stored and printed.
   */
  record Entry(
      long number,
      int instruction,
      Span span,
      String action,
      String sentence,
      Snapshot before,
      Snapshot after,
      String heap,
      String printed) {}

  private final long first;
  private final long last;
  private final List<Entry> entries = new ArrayList<>();
  private final StringBuilder printed = new StringBuilder();
  private final HeapChanges heap = new HeapChanges();
  private Snapshot state = new Snapshot(List.of());

  TraceWindow(long first, int size) {
    this.first = first;
    this.last = first + size - 1;
  }

  List<Entry> entries() {
    return entries;
  }

  void printed(String text) {
    printed.append(text);
  }

  /** The step before the window is watched too, for the state that the first one changes. */
  @Override
  public long nextWanted(long done) {
    return done >= last ? NEVER : Math.max(done + 1, first - 1);
  }

  @Override
  public void starting(Supplier<Snapshot> start) {
    state = start.get();
  }

  @Override
  public void after(Step step) {
    Snapshot before = state;
    state = step.snapshot();
    if (step.number() >= first) {
      entries.add(
          new Entry(
              step.number(),
              step.instruction(),
              step.span(),
              step.action(),
              step.instruction() < 0 ? step.sentence() : "",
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
