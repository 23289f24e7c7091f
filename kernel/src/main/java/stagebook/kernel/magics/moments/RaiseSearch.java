package stagebook.kernel.magics.moments;

import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Step;

/** Finds the moment before a raise that a handler takes. */
final class RaiseSearch extends Search {
  private boolean unwinding;

  RaiseSearch(long visit) {
    super(visit);
  }

  /** An interpreter takes several steps for a raise, one after the other. */
  @Override
  public void after(Step step) {
    boolean raising = step.flow() == Opcode.Flow.RAISE;
    if (raising && !unwinding) {
      happens(step.number() - 1);
    }
    unwinding = raising && step.instruction() < 0;
  }

  @Override
  Moment moment(Attempt run) {
    String event = wanted() == 1 ? "a raise" : "raise " + Words.number(wanted());
    return new Moment(Moment.Relation.BEFORE, event, found().orElseThrow(() -> missed(run)), run);
  }

  private Rejected missed(Attempt run) {
    return count() == 0
        ? missed(
            run,
            "no raise reaches a handler; --at end shows the run's last step",
            "leave out --at raise")
        : missed(
            run,
            "the run has only " + Words.count(count(), "raise"),
            "give --visit a smaller number");
  }
}
