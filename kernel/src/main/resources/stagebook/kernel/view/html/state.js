// Draws a run's output, and the variables, registers and stack of one that has no frames.
import { all } from "./dom.js";
import { make } from "./make.js";
import { keepInSight } from "./sight.js";

/** @import { Attention } from "./follow.js" */
/** @import { Area, Recording, Word } from "./recording.js" */

/** Widths are counted in characters. */
const LEAST_CHARACTERS = 14;
const PANE_MARGINS = 4;

/** @type {(texts: string[]) => number} */
const longest = (texts) => texts.reduce((most, { length }) => Math.max(most, length), 0);

/**
 * @param {string} title
 * @param {string} contentClass
 * @param {number} characters how many its widest row has
 */
function pane(title, contentClass, characters) {
  const content = make("div", { class: `sb-scroll ${contentClass}`, role: "group", "aria-label": title });
  const heading = make("div", { class: "sb-title" }, make("b", {}, title));
  return { content, heading, box: make("div", { class: "sb-pane", style: `--sb-characters:${characters + PANE_MARGINS}` }, heading, content) };
}

/** @type {(word: Word) => string[]} */
const textsOf = ({ place, name, role, value, refersTo }) => [
  place === name ? "" : place,
  name || (role === "temporary" ? "" : role),
  value,
  refersTo && `→ ${refersTo}`,
];

/** @type {(words: Word[]) => number} the characters in the widest row that these could make, gaps included */
function widthOf(words) {
  const rows = words.map(textsOf);
  const columns = [0, 1, 2, 3].map((column) => longest(rows.map((row) => row[column])));
  return Math.max(LEAST_CHARACTERS, columns.reduce((sum, width) => sum + (width && width + 1), 0));
}

/**
 * @param {Word} word
 * @param {boolean} changed
 * @param {Attention} attention
 */
function wordRow(word, changed, { variables, followed }) {
  const [place, known, value, target] = textsOf(word);
  const variable = variables.get(word);
  return make(
    "tr",
    { class: followed.has(word) ? "sb-followed" : "", ...(variable && { "data-variable": variable }) },
    make("td", { class: "sb-faint" }, place),
    make("td", { class: word.name ? "" : "sb-faint" }, known),
    make("td", { class: "sb-number" }, changed ? make("mark", {}, value) : value),
    make("td", { class: "sb-faint" }, target),
  );
}

/**
 * Fills a pane with a box for each area.
 * @param {HTMLElement} content
 * @param {Area[]} areas
 * @param {(word: Word) => HTMLElement} rowOf
 */
function drawAreas(content, areas, rowOf) {
  const boxes = areas.map(({ kind, title, omitted, words }) => {
    const rows = words.map(rowOf);
    if (omitted) rows.splice(kind === "stack" ? 0 : rows.length, 0, make("tr", { class: "sb-faint" }, make("td", { colspan: "4" }, `… ${omitted} more`)));
    if (title && areas.length > 1) rows.unshift(make("tr", {}, make("th", { scope: "rowgroup", colspan: "4" }, title)));
    return make("tbody", { class: "sb-box" }, ...rows);
  });
  content.replaceChildren(make("table", {}, ...boxes.filter((box) => box.rows.length)));
}

/**
 * The program's own variables, wherever a machine keeps them.
 * @param {Area[]} areas
 * @returns {Area[]}
 */
function variables(areas) {
  return areas
    .map((area) => ({ ...area, words: area.words.filter(({ variable, name }) => variable && name) }))
    .filter(({ words }) => words.length);
}

/** @param {Recording} recording */
export function outputPane({ steps, output }) {
  const { box, content } = pane("Output", "sb-printed", longest(output.split(/\s/)));
  box.classList.add("sb-minor");
  /** @type {(at: number, since: number) => void} */
  function show(at, since) {
    const fresh = output.slice(steps[since].outputEnd, steps[at].outputEnd);
    content.replaceChildren(output.slice(0, steps[since].outputEnd), fresh && make("mark", {}, fresh));
    content.scrollTop = content.scrollHeight;
  }
  return { boxes: output ? [box] : [], show };
}

/**
 * A machine's own registers, such as sp, as they stand in a pane's title.
 * @param {Area[]} areas
 * @param {(word: Word) => boolean} changed
 */
export function controlRegisters(areas, changed) {
  const words = areas.flatMap(({ kind, words }) => (kind === "control" ? words : []));
  return words.map((word) => make("span", {}, `${word.place} `, make(changed(word) ? "mark" : "span", {}, word.value)));
}

/**
 * The panes that a recording without frames needs, and the function that fills them for a step.
 * @param {Recording} recording
 * @param {(areas: Area[], at: number) => Attention} attentionAt
 */
export function statePanes({ entries, kinds, areasAt }, attentionAt) {
  /** @type {(wanted: string) => (areas: Area[]) => Area[]} */
  const only = (wanted) => (areas) => areas.filter(({ kind }) => kind === wanted);
  const words = entries.flatMap((entry) => ("kind" in entry || entry.role === "machine register" ? [] : entry));
  const named = words.filter(({ variable }) => variable);
  // The machine's storage stands next to its code; what the program sees comes last.
  const parts = [
    { title: "Registers", wanted: kinds.has("registers"), pick: only("registers"), width: widthOf(words) },
    { title: "Stack", wanted: kinds.has("stack"), pick: only("stack"), width: widthOf(words) },
    { title: "Variables", wanted: named.length > 0, pick: variables, width: widthOf(named) },
  ]
    .filter(({ wanted }) => wanted)
    .map((part) => ({ ...part, ...pane(part.title, "sb-table sb-pile", part.width) }));
  const registers = make("span", { class: "sb-pointers" });
  parts[0]?.heading.append(registers);
  const widths = parts.map(({ width }) => width + PANE_MARGINS);
  const style = `--sb-widest:${Math.max(0, ...widths)};--sb-abreast:${widths.reduce((sum, width) => sum + width + 1, 0)}`;
  const box = make("div", { class: "sb-state", style }, ...parts.map((part) => part.box));
  // Where variables live in nothing but registers, their pane says nothing new.
  box.classList.toggle("sb-in-registers", parts.length > 1 && kinds.size === 1 && kinds.has("registers"));

  /** @param {Word} word */
  const identity = ({ place, value }) => `${place} ${value}`;

  /** @type {(at: number, since: number) => void} */
  function show(at, since) {
    const before = new Set(areasAt(since).flatMap((area) => area.words.map(identity)));
    /** @param {Word} word */
    const changed = (word) => !before.has(identity(word));
    const areas = areasAt(at);
    const attention = attentionAt(areas, at);
    registers.replaceChildren(...controlRegisters(areas, changed));
    for (const { title, content, pick } of parts) {
      drawAreas(content, pick(areas), (word) => wordRow(word, changed(word), attention));
      const top = title === "Stack" ? all(content, "tr").slice(-1) : [];
      keepInSight(content, [...top, ...all(content, ".sb-followed"), ...all(content, "mark")]);
    }
  }

  return { box, show };
}
