// The program's variables in a recording: what each is called, and the steps that change it.

/** @import { Area, Heading, Recording, Word } from "./recording.js" */
/** @typedef {{at: number, name: string, value: string}} Change */

/** @type {(name: string) => string} "a[3] in f" belongs to "a in f" */
export const wholeOf = (name) => name.replace(/\[\d+\]/, "");

/**
 * What tells a word's variable from those of other functions, or nothing if it is none.
 * @param {Heading} area
 * @param {Word} word
 */
export function variableOf({ kind, title }, { name, variable }) {
  return variable && name ? name + (kind === "frame" ? ` in ${title.split("(")[0]}` : "") : "";
}

/**
 * What each ref holds, by its address.
 * @param {(Heading | Word)[]} state
 */
function refsOf(state) {
  const refs = new Map();
  state.forEach((entry, at) => {
    if (!("kind" in entry) || entry.kind !== "object" || entry.title !== "ref") return;
    const [header, contents] = /** @type {Word[]} */ (state.slice(at + 1, at + 3));
    refs.set(header?.place, contents?.value);
  });
  return refs;
}

/**
 * A variable changes when it gets its first value or another, in any call of its function. So does
 * an array when an element does, and a variable that holds a ref when the ref's contents do.
 * @param {Recording} recording
 */
export function changesOf({ steps, kinds, entriesAt }) {
  /** @type {Map<string, Change[]>} */
  const byVariable = new Map();
  /** @type {Change[][]} */
  const byStep = [];
  /** @type {{values: Map<string, string>, seenAt: Map<Word, number>}[]} what is known of each active call */
  const calls = [];
  steps.forEach(({ depth }, at) => {
    const state = entriesAt(at);
    const refs = kinds.has("object") ? refsOf(state) : undefined;
    let area = /** @type {Heading} */ (state[0]);
    let deepest = 0;
    for (const entry of state) {
      if ("kind" in entry) deepest = Math.max(deepest, (area = entry).depth);
      // A running function's registers are in its frame too.
      if ("kind" in entry || !entry.variable || !entry.name || (depth && area.kind === "registers")) continue;
      const { values, seenAt } = (calls[area.depth] ??= { values: new Map(), seenAt: new Map() });
      const held = entry.link && refs?.get(entry.value);
      const stayed = (seenAt.get(entry) ?? -2) >= at - 1;
      seenAt.set(entry, at);
      if (stayed && !held) continue;
      const [variable, value] = [variableOf(area, entry), held ? `ref ${held}` : entry.value];
      const home = `${variable} ${entry.place}`;
      if (values.get(home) === value) continue;
      values.set(home, value);
      const change = { at, name: entry.name, value };
      (byStep[at] ??= []).push(change);
      for (const each of new Set([variable, wholeOf(variable)])) {
        if (!byVariable.has(each)) byVariable.set(each, []);
        if (at) byVariable.get(each)?.push(change);
      }
    }
    calls.length = Math.min(calls.length, deepest + 1);
  });
  return { byVariable, byStep };
}
