// Measures and draws one box of the picture of memory: a frame, the globals, or an object.
import { LETTER, PAD, ROW, clipped, svg } from "./svg.js";

/** @import { Area, Word } from "./recording.js" */
/** @typedef {Word & {array?: {members: Word[], handle: string, folded: boolean}, gap?: Word[]}} Row a word; the heading of an array, whose value is all of theirs; or a `gap` for words that are left out */
/**
 * @typedef {object} Box
 * @property {string} kind its area's kind, or "gap" for calls that are left out
 * @property {string} title
 * @property {string} [place] what an interpreter's static link calls it
 * @property {Word} [header] an object's first word, which shares the title's row
 * @property {Row[]} rows the words under the title
 * @property {Row[]} hidden the words that the title stands for, as when the box is folded
 * @property {Row[]} [tightRows] its rows where room is short
 * @property {number} more how many words a last row says are left out
 * @property {string} [handle] what the reader's choice to fold or open it is kept under
 * @property {boolean} [folded]
 * @property {number} x
 * @property {number} y
 * @property {number} width
 * @property {number} [slack] how much narrower it is than its column
 * @property {number} column its place in the heap's grid; -1 in the stack
 */
/**
 * @typedef {object} Deeds what a step has done to words
 * @property {Set<Word>} changed
 * @property {Set<Word>} abandoned
 * @property {Set<Word>} catching the handler that a raise goes to
 * @property {Map<Word, string>} registers the machine's registers that point at a word
 * @property {Set<string>} [names] those in the line that has just run and in the next
 */
/** @typedef {Deeds & import("./follow.js").Attention} Marks */

const MOST_NAME = 18;
export const MOST_TITLE = 26;
const MOST_VALUE = 22;

/** Roles that the box has made plain already. */
const OBVIOUS = ["temporary", "field", "global"];

/**
 * What a word is called, and what else is said of it.
 * @param {Word} word
 */
function labelOf({ name, role, link, refersTo }) {
  const target = link ? "" : role === "return address" ? (/^line \d+/.exec(refersTo)?.[0] ?? "") : refersTo;
  const machinery = role === "static link" || role === "handler";
  const purpose = role === "handler" && name ? name : OBVIOUS.includes(role) ? "" : role;
  // A number at the remark's end would run into the value.
  const remark = /\d$/.test(target) ? `${purpose} (${target})`.trim() : [purpose, target].filter(Boolean).join(": ");
  return { name: machinery ? "" : clipped(name, MOST_NAME), remark: clipped(remark, MOST_TITLE) };
}

/**
 * An interpreter's words have no address worth showing.
 * @param {Word} word
 */
export const addressOf = ({ place }) => (/^r?\d+$/.test(place) ? place : "");

/** @type {(word: Word) => string} a number is never cut */
const valueOf = ({ value }) => (/^-?\d/.test(value) ? value : clipped(value, MOST_VALUE));

/** @type {(row: Row) => Word[]} the words that a row stands for */
export const wordsOf = (row) => [row, ...(row.array?.members ?? row.gap ?? [])];

/** @param {Word} word */
export function wordWidth(word) {
  const { name, remark } = labelOf(word);
  const gap = name && remark ? 1 : 0;
  return (name.length + gap + remark.length + 1 + valueOf(word).length) * LETTER + 2 * PAD + 2;
}

/** @param {Area} object */
export function objectWidth({ title, words: [header, ...fields] }) {
  const aside = `${header.place} ${header.value}`.trim().length + 1;
  return Math.ceil(Math.max((Math.min(MOST_TITLE, title.length) + aside) * LETTER + 2 * PAD, ...fields.map(wordWidth)));
}

/** @param {Pick<Box, "rows" | "more">} box */
export const heightOf = ({ rows, more }) => ROW * (1 + rows.length + (more ? 1 : 0));

/**
 * @param {number} x
 * @param {string} style its classes
 * @param {string} text
 */
const label = (x, style, text) => (text ? svg("text", { x, y: ROW - 4, class: style }, text) : "");

/**
 * @param {number} right
 * @param {number} width
 */
const highlight = (right, width) => svg("rect", { class: "sb-fresh", x: right - width - 2, y: 1.5, width: width + 4, height: ROW - 3, rx: 3 });

/**
 * @param {Word} word
 * @param {number} width
 * @param {number} margin the room for addresses
 * @param {Marks} marks
 */
function drawWord(word, width, margin, marks) {
  const { name, remark } = labelOf(word);
  const value = valueOf(word);
  const right = width - PAD - 2;
  const register = marks.registers.get(word) ?? "";
  const variable = marks.variables.get(word);
  const row = svg(
    "g",
    { class: "sb-word", "data-place": word.place, ...(variable && { "data-variable": variable }) },
    svg("title", {}, `${[word.role, word.name].filter(Boolean).join(" ")} = ${word.value}${word.refersTo && ` → ${word.refersTo}`}`),
    svg("rect", { width, height: ROW }),
    marks.changed.has(word) ? highlight(right, value.length * LETTER) : "",
    label(PAD - 1, "sb-quiet sb-register", register),
    label(margin, "sb-quiet sb-end", margin ? addressOf(word) : ""),
    label(margin + PAD, "", name),
    label(margin + PAD + (name ? (name.length + 1) * LETTER : 0), "sb-quiet", remark),
    label(right, "sb-end sb-value", value),
  );
  row.classList.toggle("sb-followed", marks.followed.has(word));
  row.classList.toggle("sb-handler", word.role === "handler");
  row.classList.toggle("sb-catching", marks.catching.has(word));
  row.classList.toggle("sb-abandoned", marks.abandoned.has(word));
  return row;
}

/**
 * The row that folds an array. Folded, it has as many of the first values as fit.
 * @param {Row} row
 * @param {NonNullable<Row["array"]>} array
 * @param {number} width
 * @param {number} margin
 * @param {Marks} marks
 */
function drawArray(row, { handle, folded }, width, margin, marks) {
  const name = `${folded ? "▸" : "▾"} ${row.name}`;
  const left = Math.max(PAD, margin - LETTER);
  const right = width - PAD - 2;
  const values = folded ? clipped(row.value, (right - left) / LETTER - name.length - 1) : "";
  return svg(
    "g",
    { class: "sb-word sb-array", "data-handle": handle },
    svg("title", {}, `${row.name}: click to ${folded ? "open" : "fold"}`),
    svg("rect", { width, height: ROW }),
    marks.changed.has(row) ? highlight(right, Math.max(1, values.length) * LETTER) : "",
    label(left, "", name),
    label(right, "sb-quiet sb-end", values),
  );
}

/**
 * @param {Box} box
 * @param {Marks} marks
 */
function drawTitle({ title, header, width, handle, folded }, marks) {
  const aside = header ? `${header.value} ${header.place}`.trim() : "";
  const indent = handle ? PAD + 1.5 * LETTER : PAD;
  const room = (width - indent - PAD - (aside ? aside.length + 1 : 0) * LETTER) / LETTER;
  return svg(
    "g",
    { class: "sb-heading", ...(header && { "data-place": header.place }), ...(handle && { "data-handle": handle }) },
    svg("title", {}, handle ? `${title}: click to ${folded ? "open" : "fold"}` : `${title} ${aside}`),
    svg("rect", { width, height: ROW }),
    header && marks.changed.has(header) ? highlight(width - PAD, aside.length * LETTER) : "",
    label(PAD, "sb-quiet", handle ? (folded ? "▸" : "▾") : ""),
    label(indent, "sb-name", clipped(title, room + 0.01)),
    label(width - PAD, "sb-quiet sb-end", aside),
  );
}

/**
 * Draws a box, and notes in `drawn` the row that stands for it and for each of its words.
 * @param {Box} box
 * @param {number} margin
 * @param {Marks} marks
 * @param {Map<Word | Box, SVGElement>} drawn
 */
export function drawBox(box, margin, marks, drawn) {
  const { kind, title, header, rows, hidden, more, x, y, width } = box;
  const heading = drawTitle(box, marks);
  for (const part of [box, ...(header ? [header] : hidden.flatMap(wordsOf))]) drawn.set(part, heading);
  /** @type {SVGElement[]} */
  const lines = [heading];
  /** @param {number} count */
  const drawGap = (count) => svg("g", { ...(box.handle && { "data-handle": box.handle }) }, label(margin + PAD, "sb-quiet", `… ${count} more`));
  for (const word of rows) {
    const row = word.gap ? drawGap(word.gap.length) : word.array ? drawArray(word, word.array, width, margin, marks) : drawWord(word, width, margin, marks);
    for (const each of wordsOf(word)) drawn.set(each, row);
    lines.push(row);
  }
  if (more) lines.push(drawGap(more));
  lines.forEach((line, index) => line.setAttribute("transform", `translate(0 ${index * ROW})`));
  const outline = svg("rect", { class: "sb-outline-box", width, height: heightOf(box), rx: header ? 4 : 0 });
  return svg("g", { class: `sb-area sb-${kind}`, role: "group", "aria-label": title, transform: `translate(${x} ${y})` }, ...lines, outline);
}
