package stagebook.kernel.magics.moments;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Step;

/** Finds the moment at which a function has just been called. A tail call counts. */
final class CallSearch extends Search {
  private final String name;
  private final Set<String> functions;
  private final Optional<Code> code;
  private String called = "";
  private int depth;
  private boolean entering;

  /** A search for the {@code functions} that the user means by a {@code name}. */
  CallSearch(String name, Set<String> functions, Optional<Code> code, long visit) {
    super(visit);
    this.name = name;
    this.functions = functions;
    this.code = code;
  }

  @Override
  public void after(Step step) {
    boolean enters = step.depth() > depth || step.flow() == Opcode.Flow.TAIL_CALL;
    depth = step.depth();
    if (code.isEmpty() && enters) {
      entered(List.of(step.function()), step.number());
    } else if (code.isPresent() && entering) {
      // A machine's call belongs to the caller, so its callee is known only a step later.
      entered(FunctionNames.at(code.get(), step.instruction()), step.number() - 1);
    }
    entering = enters;
  }

  private void entered(List<String> names, long done) {
    for (String function : names) {
      if (functions.contains(function)) {
        called = function;
        happens(done);
        return;
      }
    }
  }

  @Override
  Moment moment(Attempt run) {
    long step = found().orElseThrow(() -> missed(run));
    String which = functions.size() == 1 || called.equals(name) ? "" : ", here " + called;
    return new Moment(Moment.Relation.AT, "the call of " + name + whichVisit() + which, step, run);
  }

  private Rejected missed(Attempt run) {
    String calls = "calls " + Words.quote(name);
    return count() == 0
        ? missed(run, "the run never " + calls, "%profile lists the functions that it calls")
        : tooFew(run, calls);
  }
}
