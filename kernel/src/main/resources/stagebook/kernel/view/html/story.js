// The stepper's sentence, which tells a step or a whole line.
import { make } from "./make.js";
import { outcomeOf } from "./outcome.js";

/** @import { Recording } from "./recording.js" */
/** @import { Change } from "./variables.js" */

/** A longer story takes two lines on a narrow page, which then keeps room for two at every step. */
const ONE_LINE = 85;

/**
 * @param {Recording} recording
 * @param {Change[][]} changes those of each step
 */
export function storyOf(recording, changes) {
  const { steps, skipped, total, ending } = recording;
  const story = make("div", { class: "sb-story", "aria-live": "polite" });
  story.classList.toggle("sb-wordy", steps.some(({ action, sentence }) => action.length + sentence.length > ONE_LINE));

  /**
   * @param {number} at
   * @param {number} since
   * @param {string} [line] its number, if all the steps after `since` are to be told as one line's work
   */
  function tell(at, since, line) {
    const { action, sentence } = steps[at];
    const opening = skipped ? "The recording starts here." : "Nothing has run yet.";
    const closing = at === steps.length - 1 && skipped + at >= total ? ` ${ending}` : "";
    const [heading, told] = !at ? ["", opening] : line === undefined ? [action, sentence] : [line && `line ${line}`, outcomeOf(recording, changes, at, since)];
    story.replaceChildren(make("b", {}, heading), told + closing);
  }

  return { story, tell };
}
