package stagebook.vm.run;

import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Origin;

/** Drives any machine through a run: in large slices where nobody watches, else step by step. */
public final class MachineRunner implements Executable {
  private final Machine machine;
  private final Code code;

  public MachineRunner(Machine machine, Code code) {
    this.machine = machine;
    this.code = code;
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(code);
  }

  @Override
  public Store execute(Run run) {
    Execution execution = machine.start(code, run);
    run.observer().starting(execution::snapshot);
    try {
      while (!execution.halted()) {
        int slice = run.slice();
        if (slice > 0) {
          execution.run(slice);
        } else {
          Narrator step = new Narrator(execution);
          if (run.observer().wantsDetails()) {
            step.lookBefore();
          }
          execution.run(1);
          run.observer().after(step);
        }
        run.spend(Math.max(1, slice));
      }
      return execution;
    } catch (Rejected stop) {
      throw place(stop.diagnostic(), execution);
    }
  }

  private Rejected place(Diagnostic diagnostic, Execution execution) {
    int index = Math.max(0, code.indexAt(execution.pc));
    Origin origin = code.get(index).origin();
    CallChain chain = new CallChain(origin.scope().function());
    for (int site : execution.callSites()) {
      Origin caller = code.get(site).origin();
      chain.calledFrom(caller.scope().function(), caller.span());
    }
    return new Rejected(
        execution.explain(diagnostic.orAt(nearestSpan(index)).withNotes(chain.lines())));
  }

  /** Set-up code has no source of its own, so a stop there is placed at the nearest that has. */
  private Span nearestSpan(int index) {
    for (int step = 0; step < code.size(); step++) {
      Span span = code.get((index + step) % code.size()).span();
      if (!span.isNone()) {
        return span;
      }
    }
    return Span.NONE;
  }
}
