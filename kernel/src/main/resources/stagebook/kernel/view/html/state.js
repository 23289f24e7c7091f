// Draws a run's output, and the variables, registers and stack of one that has no frames.
import { reveal } from "./dom.js";
import { make } from "./make.js";

/** @import { Area, Recording, Word } from "./recording.js" */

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
    if (title && areas.length > 1) {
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
  const { box, content } = pane("Output", "sb-printed", true);
  /** @param {number} at */
  function show(at) {
    const fresh = at ? steps[at].printed : "";
    content.replaceChildren(output.slice(0, steps[at].outputEnd - fresh.length), fresh && make("mark", {}, fresh));
    content.scrollTop = content.scrollHeight;
  }
  return { boxes: output ? [box] : [], show };
}

/**
 * The panes that a recording without frames needs, in columns, and the function that fills them for a step.
 * @param {Recording} recording
 * @param {HTMLElement[]} output its pane, if it has one
 */
export function statePanes({ entries, kinds, areasAt }, output) {
  /** @type {(...wanted: string[]) => (areas: Area[]) => Area[]} */
  const only = (...wanted) => (areas) => areas.filter(({ kind }) => wanted.includes(kind));
  const parts = [
    { title: "Registers", wanted: kinds.has("registers") || kinds.has("control"), pick: only("control", "registers") },
    { title: "Stack", wanted: kinds.has("stack"), pick: only("stack") },
    { title: "Variables", wanted: entries.some((entry) => "variable" in entry && entry.variable), pick: variables },
  ]
    .filter(({ wanted }) => wanted)
    .map((part) => ({ ...part, ...pane(part.title, "sb-table sb-pile", false) }));

  // The machine's storage stands next to its code; what the program sees comes last.
  const storage = parts.filter(({ title }) => title !== "Variables").map(({ box }) => box);
  const visible = parts.filter(({ title }) => title === "Variables").map(({ box }) => box);
  if (storage.length > 1 && !kinds.has("registers")) storage[0].classList.add("sb-slight");
  const columns = [storage, [...visible, ...output]].filter((boxes) => boxes.length).map((boxes) => make("div", { class: "sb-column" }, ...boxes));

  /** @param {Word} word */
  const identity = ({ place, value }) => `${place} ${value}`;

  /** @param {number} at */
  function show(at) {
    const before = new Set(areasAt(Math.max(0, at - 1)).flatMap(({ words }) => words.map(identity)));
    const areas = areasAt(at);
    for (const { content, pick } of parts) drawAreas(content, pick(areas), (word) => !before.has(identity(word)));
  }

  return { columns, show };
}
