package stagebook.compiler.syntax;

import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The most states that a scanner's or parser's automaton may have, and how to allow more. */
public record StateLimit(long states, String advice) {
  /** Refuses an automaton, named as in "the NFA", that has grown to {@code count} states. */
  public void check(int count, String automaton) {
    Job.checkpoint();
    if (count > states) {
      throw Rejected.limit(
          Span.NONE, automaton + " has more than " + Words.count(states, "state"), advice);
    }
  }
}
