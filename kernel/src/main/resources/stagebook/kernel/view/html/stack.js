// Makes the column of globals, frames and registers, and folds as much of it as the room demands.
import { foldArrays } from "./arrays.js";
import { heightOf } from "./boxes.js";
import { ROW } from "./svg.js";

/** @import { Area, Word } from "./recording.js" */
/** @import { Box, Marks, Row } from "./boxes.js" */

/** Room is kept for the newest call to grow by up to this many words, so that a push seldom folds another. */
const MOST_RESERVED = 3;
export const FEW_REGISTERS = 6;
/** The handle under which the reader opens every array at once. */
export const ALL_ARRAYS = "[]";
/** A collection changes pointers in every frame, which is no reason to open them all. */
const MOST_OPENED = 2;

/** @type {(kind: string, title: string, rest?: Partial<Box>) => Box} */
const stackBox = (kind, title, rest) => ({ kind, title, rows: [], hidden: [], more: 0, x: 0, y: 0, width: 0, column: -1, ...rest });

/**
 * What an area of the stack is known by from step to step, though its arguments may change.
 * @param {Pick<Area, "depth" | "title">} area
 */
export const callOf = ({ depth, title }) => `${depth} ${title.split("(")[0]}`;

/** @param {number} count */
const callsText = (count) => `${count.toLocaleString("en")} ${count === 1 ? "call" : "calls"}`;

/** @param {Box} box */
function fold(box) {
  Object.assign(box, { hidden: [...box.hidden, ...box.rows], rows: [], more: 0, folded: true });
}

/**
 * The state after a raise, together with the words and frames that it has abandoned.
 * @param {Area[]} before
 * @param {Area[]} after
 * @param {Marks} marks gets the abandoned words, and the handler
 * @returns {Area[]}
 */
export function unwinding(before, after, marks) {
  /** @param {Area[]} areas */
  const stacked = (areas) => areas.filter(({ kind }) => kind === "frame" || kind === "stack");
  // An engine leaves out the top level's area when it is empty.
  const top = stacked(after).at(-1) ?? { kind: "stack", title: before.find(({ kind }) => kind === "stack")?.title ?? "stack", depth: 0, omitted: 0, words: [] };
  const left = stacked(before).filter(({ depth }) => depth > top.depth);
  const cut = (stacked(before).find(({ depth }) => depth === top.depth)?.words ?? []).filter(
    (word) => !top.words.some(({ place, role }) => place === word.place && role === word.role),
  );
  for (const word of [...cut, ...left.flatMap(({ words }) => words)]) marks.abandoned.add(word);
  const taken = cut.filter(({ role }) => role === "handler");
  const awaiting = stacked(after).flatMap(({ words }) => words.filter(({ role }) => role === "handler")).slice(-1);
  for (const word of taken.length ? taken : awaiting) marks.catching.add(word);
  return [...after.filter((area) => area !== top), { ...top, words: [...top.words, ...cut] }, ...left.map((area) => ({ ...area, kind: "left" }))];
}

/**
 * Of many registers, only those that say something the newest frame does not.
 * @param {Area} area
 * @param {Word[]} inFrame
 * @param {Marks} marks
 * @param {boolean} whole
 */
function registerBox({ title, words, omitted }, inFrame, marks, whole) {
  const others = words.filter((word) => !inFrame.some(({ place }) => place === word.place));
  const few = whole || others.length <= FEW_REGISTERS;
  const rows = whole ? words : others.filter((word) => few || word.link || word.variable || marks.changed.has(word));
  const more = omitted + (few ? 0 : others.length - rows.length);
  return stackBox("registers", title, { rows, more, handle: "registers" });
}

/**
 * The frames that matter to the newest one: those that its static links lead to, and the one that a raise would.
 * @param {Box[]} frames
 */
function relevant(frames) {
  const chain = new Set(frames.slice(-1));
  for (const { rows } of chain) {
    const link = rows.find((word) => word.link === "static");
    const outer = frames.find((frame) => [frame, ...frame.rows].some(({ place }) => place === link?.value));
    if (outer) chain.add(outer);
  }
  const catcher = frames.findLast(({ rows }) => rows.some(({ role }) => role === "handler"));
  return catcher ? chain.add(catcher) : chain;
}

/** @type {(boxes: Box[]) => number} */
const totalHeight = (boxes) => boxes.reduce((height, box) => height + heightOf(box), 0);

/**
 * Copies of some boxes in which the oldest calls are folded to their titles, and then to one row, until they fit.
 * @param {Box[]} all
 * @param {Box[]} spare the calls among them that may be folded
 * @param {number} room
 */
function withCallsFolded(all, spare, room) {
  const boxes = all.map((box) => (spare.includes(box) ? { ...box } : box));
  const calls = boxes.filter((box) => !all.includes(box));
  for (const box of calls) if (totalHeight(boxes) > room) fold(box);
  let merged = 1;
  for (let at = 0; at + 3 < boxes.length && totalHeight(boxes) > room; ) {
    const [first, second, third] = boxes.slice(at);
    if (calls.includes(first) && calls.includes(second) && calls.includes(third) && first.kind === second.kind) {
      Object.assign(first, { title: callsText(++merged), hidden: [...first.hidden, ...second.hidden], handle: second.handle });
      boxes.splice(at + 1, 1);
    } else {
      at++;
      merged = 1;
    }
  }
  return boxes;
}

/**
 * Leaves a box the rows that matter, and one row in the place of each run of others.
 * @param {Box} box
 * @param {(row: Row, box: Box) => boolean} matters
 */
function abridge(box, matters) {
  const kept = new Set(box.rows.filter((row) => matters(row, box)));
  /** @type {Row[][]} */
  const runs = [];
  box.rows.forEach((row, at) => (!at || kept.has(row) || kept.has(box.rows[at - 1]) ? runs.push([row]) : runs[runs.length - 1].push(row)));
  box.hidden = runs.filter((run) => run.length > 1).flat();
  box.rows = runs.map((run) => {
    const gap = [...new Set(run.flatMap((row) => row.array?.members ?? row))].filter((word) => !kept.has(word));
    return run.length > 1 ? { ...run[0], place: "", link: "", array: undefined, gap } : run[0];
  });
}

/**
 * Folds the oldest calls. If that is not enough, it tightens the arrays, then folds the relevant
 * calls and the globals, and at last leaves of the wanted ones only what matters.
 * @param {Box[]} boxes
 * @param {{height: number, reserved: number}} room only older calls fold for the height that is `reserved`
 * @param {Box[]} whole those that lose no row
 * @param {Box[]} wanted those that stay open
 * @param {(row: Row, box: Box) => boolean} matters
 */
function fitted(boxes, { height, reserved }, whole, wanted, matters) {
  const inSight = relevant(boxes.filter(({ kind }) => kind === "frame"));
  const foldable = boxes.filter((box) => box.handle && box.kind !== "registers" && !whole.includes(box));
  const spare = foldable.filter((box) => !wanted.includes(box));
  const calls = spare.filter((box) => ["frame", "left"].includes(box.kind) && !inSight.has(box));
  /** @param {Box} box */
  const giveUp = (box) => () => {
    // The room that this frees is not for older calls to open in.
    calls.forEach(fold);
    if (wanted.includes(box)) abridge(box, matters);
    else fold(box);
  };
  const sacrifices = [
    () => boxes.forEach((box) => box.folded || (box.rows = box.tightRows ?? box.rows)),
    ...spare.filter((box) => !calls.includes(box) && box.kind !== "variables").map(giveUp),
    ...spare.filter(({ kind }) => kind === "variables").map(giveUp),
    ...foldable.filter((box) => wanted.includes(box)).reverse().map(giveUp),
  ];
  for (const sacrifice of sacrifices) if (totalHeight(withCallsFolded(boxes, calls, height)) > height) sacrifice();
  return withCallsFolded(boxes, calls, height - reserved);
}

/**
 * @param {Area[]} areas
 * @param {Marks} marks
 * @param {{height: number, tallest: Map<string, number>, opened: Map<string, boolean>}} space
 *   `opened` has the boxes that the reader has opened or folded
 */
export function stackBoxes(areas, marks, { height, tallest, opened }) {
  /** @type {Box[]} */
  const boxes = [];
  const pointers = areas.flatMap(({ words }) => words.filter(({ link }) => link === "pointer"));
  /** @param {string} handle */
  const isOpen = (handle) => opened.get(handle) ?? opened.has(ALL_ARRAYS);
  let calls = 0;
  let growth = 0;
  for (const { kind, title, depth, words, omitted } of areas) {
    if (["frame", "left"].includes(kind) || (["variables", "stack"].includes(kind) && words.length)) {
      if (depth > calls + 1) boxes.push(stackBox("gap", `${callsText(depth - calls - 1)} not shown`));
      calls = Math.max(calls, depth);
      const handle = callOf({ depth, title });
      const [rows, tightRows] = [false, true].map((tight) => foldArrays(words, handle, marks, { pointers, isOpen, tight }));
      boxes.push(stackBox(kind, title, { place: depth ? `call ${depth}` : title, rows, tightRows, more: omitted, handle }));
      growth = (tallest.get(handle) ?? 0) - words.length;
    }
  }
  const newest = boxes.findLast(({ kind }) => kind === "frame" || kind === "stack");
  const registers = areas.find(({ kind, words }) => kind === "registers" && words.length);
  if (registers) boxes.push(registerBox(registers, newest?.rows ?? [], marks, opened.get("registers") === true));
  for (const box of boxes) if (opened.get(box.handle ?? "") === false) fold(box);

  const reserved = marks.abandoned.size || !newest ? 0 : Math.min(MOST_RESERVED, growth);
  const changed = boxes.filter((box) => box !== newest && box.kind !== "registers" && box.rows.some((word) => word.variable && marks.changed.has(word)));
  const followed = boxes.filter(({ rows }) => rows.some((word) => marks.followed.has(word))).slice(-1);
  const whole = boxes.filter((box) => box === newest || opened.get(box.handle ?? "") || box.rows.some((row) => marks.catching.has(row) || (row.array && isOpen(row.array.handle))));
  const targets = new Set(whole.flatMap(({ rows }) => rows.flatMap(({ link, value }) => (link === "pointer" ? value : []))));
  /** @type {(row: Row, box: Box) => boolean} whether a pointer in sight leads to it, or it is a global that the line names */
  const inUse = ({ place, name }, { kind }) => targets.has(place) || (kind === "variables" && Boolean(marks.names?.has(name.split("[")[0])));
  const used = boxes.filter((box) => box.rows.some((row) => inUse(row, box)));
  const wanted = [...followed, ...used, ...changed.slice(changed.length > MOST_OPENED ? -1 : 0)];
  /** @type {(row: Row, box: Box) => boolean} */
  const matters = (row, box) => marks.changed.has(row) || marks.followed.has(row) || inUse(row, box);
  return { boxes: fitted(boxes, { height, reserved: reserved * ROW }, whole, wanted, matters), newest };
}
