// A heap's words, in the order in which they lie.
import { POINTERS, addressDigits, badgeOf, looksOf, textOf } from "./heap-state.js";
import { make } from "./make.js";

/** @import { HeapState, Part, Scene, Step } from "./heap-state.js" */

/** A longer run of words in which nothing ever lies is folded. */
const LONGEST_UNFOLDED = 9;

/**
 * The addresses that get a cell at every step, each with the most characters that it must hold.
 * @param {HeapState} first
 * @param {HeapState} last
 * @param {Step[]} steps
 */
function cellWidths(first, last, steps) {
  const digits = addressDigits(first, last);
  const counted = first.things.some(({ count }) => count >= 0);
  const least = Math.max(4, digits + (counted ? 3 : 2));
  /** @type {Map<number, number>} */
  const widths = new Map();
  for (const [address, slot] of [...first.slots, ...last.slots]) {
    widths.set(address, Math.max(least, widths.get(address) ?? 0, textOf(slot).length));
  }
  for (const address of steps.flatMap(({ pointers }) => Object.values(pointers))) widths.set(address, widths.get(address) ?? least);
  return { widths, least };
}

/**
 * A part's cells and folds, each as its first address and its number of words.
 * @param {Part} part
 * @param {number[]} addresses those that need a cell, rising
 * @param {boolean} whole whether the other words are known to be free
 */
function piecesOf({ start, end }, addresses, whole) {
  const pieces = [];
  let next = start;
  for (const address of [...addresses.filter((each) => start <= each && each < end), end]) {
    if (address - next > (whole ? LONGEST_UNFOLDED : 0)) pieces.push({ address: next, folded: address - next });
    else for (; next < address; next++) pieces.push({ address: next, folded: 0 });
    if (address < end) pieces.push({ address, folded: 0 });
    next = address + 1;
  }
  return pieces;
}

/**
 * @param {HeapState} state
 * @param {number} address
 * @param {number} width
 */
function wordCell({ slots, pointers, now, changed }, address, width) {
  const found = slots.get(address);
  // A freed object's words show only while the collector is busy with them.
  const busy = found && [now.thing, slots.get(now.address ?? -1)?.thing].includes(found.thing);
  const slot = found?.thing.freed && !busy ? undefined : found;
  const names = POINTERS.filter((name) => pointers[name] === address);
  const label = make("small", {}, names.length ? make("b", {}, names.join("=")) : String(address));
  const word = make("span", {}, slot ? textOf(slot) : "");
  const cell = make("div", { "data-address": String(address), style: `--sb-width:${width}ch` }, label, word);
  if (!slot) {
    word.className = "sb-free";
    return cell;
  }
  const { thing, index, stale } = slot;
  cell.dataset.thing = String(thing.id);
  word.className = stale ? (index ? "sb-stale" : "sb-stale sb-forward") : looksOf(thing);
  word.classList.toggle("sb-first", !index);
  word.classList.toggle("sb-last", index === thing.size - 1);
  word.classList.toggle("sb-written", changed.has(address));
  word.classList.toggle("sb-looked", now.address === address);
  cell.classList.toggle("sb-concerned", now.thing === thing);
  if (!index && !stale && badgeOf(thing)) label.append(make("em", {}, badgeOf(thing)));
  return cell;
}

/**
 * Gives a function that draws any state between `first` and `last`, with each word in one place.
 * @param {Scene} scene
 * @param {HeapState} first
 * @param {HeapState} last
 * @param {Step[]} steps
 */
export function stripOf({ parts, whole }, first, last, steps) {
  const { widths, least } = cellWidths(first, last, steps);
  const addresses = [...widths.keys()].sort((a, b) => a - b);
  const pieces = parts.map((part) => piecesOf(part, addresses, whole));
  const truncated = first.things.some(({ size, words }) => size > words.length);

  /** @type {(address: number, count: number) => HTMLElement} */
  const fold = (address, count) => {
    const known = whole && !truncated;
    const text = `${count.toLocaleString("en")} ${known ? "free" : "not shown"}`;
    return make("div", { class: "sb-fold" }, make("small", {}, `${address} …`), make("span", { class: known ? "sb-free" : "" }, text));
  };

  /** @param {HeapState} state */
  return (state) =>
    state.parts.map(({ name }, at) => {
      const cells = pieces[at].map(({ address, folded }) => (folded ? fold(address, folded) : wordCell(state, address, widths.get(address) ?? least)));
      return make("div", { class: "sb-part" }, make("b", {}, name), ...cells);
    });
}
