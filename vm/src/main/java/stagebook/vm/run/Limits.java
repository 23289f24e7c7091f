package stagebook.vm.run;

import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/**
 * What one run may spend.
 *
 * @param output the most characters that it may print
 * @param seconds a bound for runs whose steps are slow, such as steps on huge numbers
 * @param advice how the user raises a limit; {@code %s} stands for the limit's name
 * @param stepsName what the user calls the limit on steps
 */
public record Limits(long steps, long output, long seconds, String advice, String stepsName) {
  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final Limits NONE = new Limits(UNLIMITED, UNLIMITED, UNLIMITED, "");

  public Limits(long steps, long output, long seconds, String advice) {
    this(steps, output, seconds, advice, "steps");
  }

  /** The error for a run that reached the limit called {@code name}. */
  Rejected reached(String name, String message) {
    String raise = advice.isEmpty() ? "" : "; if it needs more, " + advice.replace("%s", name);
    return Rejected.limit(Span.NONE, message, "look for a loop that never ends" + raise)
        .withCause(Diagnostic.Cause.BUDGET_SPENT);
  }
}
