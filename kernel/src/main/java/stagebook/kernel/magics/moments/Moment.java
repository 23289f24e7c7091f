package stagebook.kernel.magics.moments;

import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;

/**
 * A point between two steps of a run.
 *
 * @param event what it is known by: "line 4 (visit 2)"; empty if only by its step
 * @param step how many steps come before it
 * @param run how the whole run ends
 */
public record Moment(Relation relation, String event, long step, Attempt run) {
  /** How a moment stands to its event. */
  public enum Relation {
    BEFORE,
    AT
  }

  /** Such as "before line 4 (visit 2)". */
  public String name() {
    return Words.lower(relation) + " " + event;
  }

  /** How a title goes on: " at its deepest, after step 12 of 40". */
  public String title() {
    return "%s, after step %s of %s"
        .formatted(
            event.isEmpty() ? "" : " " + name(), Words.number(step), Words.number(run.steps()));
  }

  /** Whether no step follows it. */
  public boolean isLast() {
    return step >= run.steps();
  }
}
