// The stepper's sentence, which tells a step or a whole line.
import { make } from "./make.js";

/** @import { Recording } from "./recording.js" */
/** @import { Change } from "./variables.js" */

/** A longer story takes two lines on a narrow page, which then keeps room for two at every step. */
const ONE_LINE = 85;
const MOST_TOLD = 4;

/**
 * The values that some steps have left in variables.
 * @param {Change[]} changes
 */
function outcomeOf(changes) {
  const values = [...new Map(changes.map(({ name, value }) => [name, `${name} is now ${value}`])).values()];
  const more = values.length > MOST_TOLD ? [`and ${values.length - MOST_TOLD} more changed`] : [];
  return values.length ? `${[...values.slice(-MOST_TOLD), ...more].join(", ")}.` : "";
}

/**
 * @param {Recording} recording
 * @param {Change[][]} changes those of each step
 */
export function storyOf({ steps, skipped, total, ending }, changes) {
  const story = make("div", { class: "sb-story", "aria-live": "polite" });
  story.classList.toggle("sb-wordy", steps.some(({ action, sentence }) => action.length + sentence.length > ONE_LINE));

  /**
   * @param {number} at
   * @param {number} since
   * @param {string} line its number, if all the steps after `since` are to be told as one line's work
   */
  function tell(at, since, line) {
    const { action, sentence, flow } = steps[at];
    const opening = skipped ? "The recording starts here." : "Nothing has run yet.";
    const closing = at === steps.length - 1 && skipped + at >= total ? ` ${ending}` : "";
    const outcome = line && flow !== "raise" && outcomeOf(changes.slice(since + 1, at + 1).flat());
    story.replaceChildren(make("b", {}, line ? `line ${line}` : at ? action : ""), (at ? outcome || sentence : opening) + closing);
  }

  return { story, tell };
}
