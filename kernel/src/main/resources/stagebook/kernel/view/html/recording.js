// Unpacks what RecordingData.java packed, and rebuilds any state from the differences.
import { spanOf } from "./dom.js";
import { unpacked } from "./packed.js";

/** @typedef {{kind: string, title: string, depth: number, omitted: number}} Heading */
/**
 * @typedef {object} Word
 * @property {string} place
 * @property {string} name
 * @property {string} role
 * @property {boolean} variable
 * @property {string} link the kind of arrow that leads from it to the word whose place is its value, or empty
 * @property {string} refersTo
 * @property {string} value
 */
/** @typedef {Heading & {words: Word[]}} Area */
/** @typedef {(number | [number, number])[]} Edits each an entry to put, or a stretch to keep */
/**
 * @typedef {object} Packed
 * @property {string} panes the markup of the source and the code
 * @property {(Heading | Word)[]} entries
 * @property {[number, string, string, string, number, string, string, Edits][]} steps the first is the start
 * @property {number} skipped
 * @property {number} total
 * @property {string} ending
 */
/** @typedef {Awaited<ReturnType<typeof unpack>>} Recording */

/** Every so many states are kept whole, so that any other is a short way from one of them. */
const KEY_INTERVAL = 64;

/**
 * @param {number[]} state
 * @param {Edits} edits
 */
function edited(state, edits) {
  return edits.flatMap((edit) => (typeof edit === "number" ? edit : state.slice(edit[0], edit[0] + edit[1])));
}

/** @param {(Heading | Word)[]} entries */
export function areasOf(entries) {
  /** @type {Area[]} */
  const areas = [];
  // Each word is a copy, since equal words of different areas share their entry.
  for (const entry of entries) {
    if ("kind" in entry) areas.push({ ...entry, words: [] });
    else areas[areas.length - 1].words.push({ ...entry });
  }
  return areas;
}

/** @param {string} base64 */
export async function unpack(base64) {
  /** @type {Packed} */
  const packed = await unpacked(base64);
  let output = "";
  const steps = packed.steps.map(([instruction, span, action, sentence, depth, flow, printed, edits]) => {
    output += printed;
    return { instruction, ...spanOf(span), action, sentence, depth, flow, printed, edits, outputEnd: output.length };
  });
  const keyStates = [edited([], steps[0].edits)];
  let recent = { at: 0, state: keyStates[0] };

  /**
   * The state after a step.
   * @param {number} at
   */
  function areasAt(at) {
    const key = Math.min(Math.floor(at / KEY_INTERVAL), keyStates.length - 1);
    const from = recent.at <= at && recent.at >= key * KEY_INTERVAL ? recent : { at: key * KEY_INTERVAL, state: keyStates[key] };
    let { state } = from;
    for (let step = from.at + 1; step <= at; step++) {
      state = edited(state, steps[step].edits);
      if (step % KEY_INTERVAL === 0) keyStates[step / KEY_INTERVAL] = state;
    }
    recent = { at, state };
    return areasOf(state.map((index) => packed.entries[index]));
  }

  const kinds = new Set(packed.entries.flatMap((entry) => ("kind" in entry ? entry.kind : [])));
  return { ...packed, kinds, steps, output, areasAt };
}
