// Draws what a run holds: its variables, registers, stack and output.
import { reveal } from "./dom.js";
import { make } from "./make.js";

/** @import { Area, Recording, Word } from "./recording.js" */

const STACK_KINDS = ["stack", "frame"];

/**
 * @param {string} title
 * @param {string} contentClass
 * @param {boolean} minor whether it takes the smaller part of its column
 */
function pane(title, contentClass, minor) {
  const content = make("div", { class: `sb-scroll ${contentClass}`, role: "group", "aria-label": title });
  const heading = make("div", { class: "sb-title" }, make("b", {}, title));
  return { content, box: make("div", { class: minor ? "sb-pane sb-minor" : "sb-pane" }, heading, content) };
}

/**
 * @param {Word} word
 * @param {boolean} changed
 */
function wordRow({ place, name, role, value, refersTo }, changed) {
  const known = name || (role === "temporary" ? "" : role);
  return make(
    "tr",
    { title: role },
    make("th", { scope: "row" }, place === name ? "" : place),
    make("td", { class: name ? "" : "sb-text" }, known),
    make("td", { class: "sb-number" }, changed ? make("mark", {}, value) : value),
    make("td", { class: "sb-text sb-pointee", title: refersTo }, refersTo && `→ ${refersTo}`),
  );
}

/**
 * Fills a pane with a box for each area.
 * @param {HTMLElement} content
 * @param {Area[]} areas
 * @param {(word: Word) => boolean} changed
 */
function drawAreas(content, areas, changed) {
  const boxes = areas.map(({ kind, title, omitted, words }) => {
    const box = make("tbody", { class: "sb-box" });
    if (title && (kind === "frame" || kind === "object" || areas.length > 1)) {
      box.append(make("tr", {}, make("th", { scope: "rowgroup", colspan: "4" }, title)));
    }
    box.append(...words.map((word) => wordRow(word, changed(word))));
    if (omitted) {
      const gap = make("tr", { class: "sb-faint" }, make("td", { colspan: "4" }, `… ${omitted} more`));
      box.insertBefore(gap, kind === "stack" ? box.querySelector("tr[title]") : null);
    }
    return box;
  });
  content.replaceChildren(make("table", {}, ...boxes.filter((box) => box.rows.length)));
  reveal(content, [...content.querySelectorAll("mark")].pop());
}

/**
 * The program's own variables that are in sight: the globals, and those of the newest call.
 * @param {Area[]} areas
 * @returns {Area[]}
 */
function variables(areas) {
  const newest = areas.findLast(({ kind }) => kind === "frame");
  return areas
    .filter((area) => area.kind !== "frame" || area === newest)
    .map((area) => ({ ...area, words: area.words.filter(({ variable, name }) => variable && name) }))
    .filter(({ words }) => words.length);
}

/**
 * The panes that a recording needs, in columns, and the function that fills them for a step.
 * @param {Recording} recording
 */
export function statePanes({ entries, steps, output, areasAt }) {
  const kinds = new Set(entries.flatMap((entry) => ("kind" in entry ? entry.kind : [])));
  const machine = steps.some(({ instruction }) => instruction >= 0);
  /** @type {(...wanted: string[]) => (areas: Area[]) => Area[]} */
  const only = (...wanted) => (areas) => areas.filter(({ kind }) => wanted.includes(kind));
  // An interpreter's frames show its locals well enough.
  const named = entries.some((entry) => "variable" in entry && entry.variable && (machine || !entry.depth));
  const stacked = STACK_KINDS.some((kind) => kinds.has(kind));
  const parts = [
    { title: "Registers", wanted: kinds.has("registers") || kinds.has("control"), pick: only("control", "registers") },
    { title: kinds.has("frame") ? "Frames" : "Stack", wanted: stacked, pick: only(...STACK_KINDS) },
    { title: "Heap", wanted: kinds.has("object"), pick: only("object") },
    { title: "Variables", wanted: named, pick: machine ? variables : only("variables") },
  ]
    .filter(({ wanted }) => wanted)
    .map((part) => ({ ...part, ...pane(part.title, "sb-table sb-pile", false) }));
  const printed = pane("Output", "sb-printed", true);

  // The machine's storage stands next to its code; what the program sees comes last.
  const storage = parts.filter(({ title }) => title !== "Variables").map(({ box }) => box);
  const visible = parts.filter(({ title }) => title === "Variables").map(({ box }) => box);
  if (storage.length > 1 && !kinds.has("registers")) storage[0].classList.add("sb-slight");
  if (output) visible.push(printed.box);
  const columns = [
    make("div", { class: kinds.has("frame") ? "sb-column sb-frames" : "sb-column" }, ...storage),
    make("div", { class: "sb-column" }, ...visible),
  ].filter((column) => column.childElementCount);

  // A machine's word is known by its address, and an interpreter's by its name in its call.
  /** @param {Word} word */
  const identity = ({ depth, place, value }) => `${machine ? "" : depth} ${place} ${value}`;

  /** @param {number} at */
  function show(at) {
    const areas = areasAt(at);
    const before = new Set((at ? areasAt(at - 1) : areas).flatMap(({ words }) => words.map(identity)));
    for (const { content, pick } of parts) drawAreas(content, pick(areas), (word) => !before.has(identity(word)));
    const { outputEnd } = steps[at];
    const fresh = at ? steps[at].printed : "";
    printed.content.replaceChildren(output.slice(0, outputEnd - fresh.length), fresh && make("mark", {}, fresh));
    printed.content.scrollTop = printed.content.scrollHeight;
  }

  return { columns, show };
}
