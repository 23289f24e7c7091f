// Unpacks what RecordingData.java packed, and rebuilds any state from the differences.
import { spanOf } from "./span.js";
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
 * @property {number} opensAt
 */
/** @typedef {Awaited<ReturnType<typeof unpack>>} Recording */

/** Every so many states are kept whole, so that any other is a short way from one of them. */
const KEY_INTERVAL = 64;

/**
 * @param {number[]} state
 * @param {Edits} edits
 */
function edited(state, edits) {
  // Several times quicker than flatMap, which counts when a whole recording is read through.
  const next = [];
  for (const edit of edits) {
    if (typeof edit === "number") next.push(edit);
    else for (let at = edit[0]; at < edit[0] + edit[1]; at++) next.push(state[at]);
  }
  return next;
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

/**
 * Gives a function that ranks registers: those that keep changing, those that are set once, and constants.
 * Among equals, variables come first.
 * @param {Packed} packed
 */
function registerRanks({ steps, entries }) {
  /** @type {Map<string, {value: string, writes: number}>} */
  const known = new Map();
  for (const edit of steps.flatMap((step) => step[7])) {
    const word = typeof edit === "number" && entries[edit];
    if (!word || "kind" in word) continue;
    const old = known.get(word.place);
    if (old?.value !== word.value) known.set(word.place, { value: word.value, writes: old ? old.writes + 1 : 0 });
  }
  return (/** @type {Word} */ { place, variable }) => 2 * Math.min(2, known.get(place)?.writes ?? 0) + Number(variable);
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
  function entriesAt(at) {
    const key = Math.min(Math.floor(at / KEY_INTERVAL), keyStates.length - 1);
    const from = recent.at <= at && recent.at >= key * KEY_INTERVAL ? recent : { at: key * KEY_INTERVAL, state: keyStates[key] };
    let { state } = from;
    for (let step = from.at + 1; step <= at; step++) {
      state = edited(state, steps[step].edits);
      if (step % KEY_INTERVAL === 0) keyStates[step / KEY_INTERVAL] = state;
    }
    recent = { at, state };
    return state.map((index) => packed.entries[index]);
  }

  const rankOf = registerRanks(packed);

  /** @param {number} at */
  function areasAt(at) {
    const areas = areasOf(entriesAt(at));
    areas.find(({ kind }) => kind === "registers")?.words.sort((a, b) => rankOf(b) - rankOf(a));
    return areas;
  }

  const kinds = new Set(packed.entries.flatMap((entry) => ("kind" in entry ? entry.kind : [])));
  const machine = steps.some(({ instruction }) => instruction >= 0);
  return { ...packed, kinds, machine, steps, output, entriesAt, areasAt };
}
