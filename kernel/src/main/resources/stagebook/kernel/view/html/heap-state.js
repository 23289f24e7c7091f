// A heap as SceneData.java packed it, and what a collection's steps make of it.

/** @typedef {{title: string, place: string, text: string}} Site */
/** @typedef {{name: string, start: number, end: number}} Part */
/** @typedef {{owner: string, name: string, word: string}} Root */
/** @typedef {{address: number, size: number, words: string[], site: number, live: boolean, count: number, remembered: boolean}} Item */
/** @typedef {{parts: Part[], roots: Root[], objects: Item[], whole: boolean}} Scene */
/** @typedef {{phase: string, sentence: string, actions: [string, number, number][], pointers: Record<string, number>}} Step */
/** @typedef {Item & {id: number, marked: boolean, moved: boolean, freed: boolean}} Thing an object, which keeps its id when it moves */
/** @typedef {{thing: Thing, index: number, stale?: string}} Slot a word of memory; `stale` is what an object has left behind */
/**
 * @typedef {object} HeapState
 * @property {Part[]} parts
 * @property {Root[]} roots
 * @property {Thing[]} things by id
 * @property {Map<number, Slot>} slots by address
 * @property {Record<string, number>} pointers
 * @property {{root?: number, address?: number, thing?: Thing}} now what the last step looked at, and the object concerned
 * @property {Set<number>} changed the addresses that the last step wrote to
 */

/** A collector's own pointers, in the order in which they are told. */
export const POINTERS = ["scan", "free", "sweep"];

/**
 * The address in a word that is a heap pointer, or else -1.
 * @param {string} word
 */
export const pointee = (word) => (word.startsWith("@") ? Number(word.slice(1)) : -1);

/** @type {(first: HeapState, last: HeapState) => number} the length of the highest address that either uses */
export const addressDigits = (first, last) => String(Math.max(0, ...first.slots.keys(), ...last.slots.keys())).length;

/** @param {Slot} slot */
export const textOf = ({ thing, index, stale }) => stale ?? thing.words[index];

/**
 * @param {Scene} scene
 * @param {Step[]} steps those that have been taken
 * @returns {HeapState}
 */
export function stateAfter(scene, steps) {
  const things = scene.objects.map((item, id) => ({ ...item, words: [...item.words], id, marked: false, moved: false, freed: false }));
  /** @type {HeapState} */
  const state = { parts: scene.parts, roots: scene.roots.map((root) => ({ ...root })), things, slots: new Map(), pointers: {}, now: {}, changed: new Set() };
  things.forEach((thing) => settle(state, thing));
  for (const { actions, pointers } of steps) {
    Object.assign(state, { pointers, now: {}, changed: new Set() });
    for (const [name, first, second] of actions) act(state, name, first, second);
  }
  return state;
}

/** @type {(state: HeapState, thing: Thing) => void} */
function settle({ slots, changed }, thing) {
  thing.words.forEach((_, index) => slots.set(thing.address + index, { thing, index }));
  if (thing.moved) thing.words.forEach((_, index) => changed.add(thing.address + index));
}

/** @type {(state: HeapState, name: string, first: number, second: number) => void} */
function act(state, name, first, second) {
  const { slots, now, changed } = state;
  if (name === "abandon") return abandon(state, first, second);
  if (name.endsWith("Root")) {
    Object.assign(now, { root: first, thing: slots.get(second)?.thing });
    state.roots[first].word = `@${second}`;
    return;
  }
  const slot = slots.get(first);
  if (!slot) return;
  const { thing } = slot;
  if (name === "read" || name === "write") {
    Object.assign(now, { address: first, thing: second < 0 ? thing : slots.get(second)?.thing });
    if (name === "write") thing.words[slot.index] = `@${second}`;
    if (name === "write") changed.add(first);
    return;
  }
  now.thing = thing;
  changed.add(first);
  if (name === "mark" || name === "unmark") thing.marked = name === "mark";
  if (name === "count") thing.count = second;
  if (name === "free") thing.freed = true;
  if (name === "move") {
    thing.words.forEach((word, index) => slots.set(first + index, { thing, index, stale: index ? word : `→${second}` }));
    settle(state, Object.assign(thing, { address: second, moved: true }));
  }
}

/** @type {(state: HeapState, start: number, end: number) => void} */
function abandon({ slots, things }, start, end) {
  for (const address of [...slots.keys()]) if (start <= address && address < end) slots.delete(address);
  for (const thing of things) {
    thing.freed ||= start <= thing.address && thing.address < end;
    thing.remembered = false;
  }
}

/**
 * The classes that show what has become of an object.
 * @param {Thing} thing
 */
export function looksOf({ live, marked, moved, freed }) {
  return freed ? "sb-freed" : marked || moved ? "sb-live sb-kept" : live ? "sb-live" : "sb-garbage";
}

/** @type {(parts: Part[]) => Part | undefined} */
export const nurseryOf = (parts) => parts.find(({ name }) => name === "nursery");

/** @type {(thing: Thing, parts: Part[]) => boolean} */
export const isOld = ({ address, freed }, parts) => !freed && address >= (nurseryOf(parts)?.end ?? Infinity);

/**
 * What a collector has noted of an object: its mark, its count, or that it is remembered.
 * @param {Thing} thing
 */
export function badgeOf({ marked, count, remembered, freed }) {
  return freed ? "" : marked ? "✓" : remembered ? "★" : count >= 0 ? `×${count}` : "";
}
