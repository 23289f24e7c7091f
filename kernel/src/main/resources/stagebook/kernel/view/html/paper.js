// What a stepper is on paper: a table of its steps.
import { make } from "./make.js";

/** A longer run keeps only its ends, and the steps around the one at which it opens. */
const MOST_PRINTED = 250;
const AT_EACH_END = 20;
const AROUND = { before: 20, after: 100 };

/**
 * @typedef {object} Printable
 * @property {string[]} headings the first is that of the steps' numbers
 * @property {number} count
 * @property {number} opensAt
 * @property {(index: number) => string[]} cellsOf
 */

/** The look of a column, by its heading. Any other holds code. */
const COLUMN_LOOKS = new Map([["step", "sb-number"], ["line", "sb-number"], ["what happened", "sb-text"]]);

/** @param {Printable} steps */
export function paperTable({ headings, count, opensAt, cellsOf }) {
  /** @param {number} index */
  const printed = (index) =>
    count <= MOST_PRINTED || index < AT_EACH_END || index >= count - AT_EACH_END || (opensAt - AROUND.before <= index && index < opensAt + AROUND.after);
  /** @type {(tag: "td" | "th", texts: string[]) => HTMLElement} */
  const row = (tag, texts) => make("tr", {}, ...headings.map((heading, at) => make(tag, { class: COLUMN_LOOKS.get(heading) ?? "" }, texts[at])));
  const body = make("tbody", {});
  for (let index = 0; index < count; index++) {
    const first = index;
    while (!printed(index)) index++;
    if (index > first) {
      const gap = index - first > 1 ? `Steps ${cellsOf(first)[0]} to ${cellsOf(index - 1)[0]} are` : `Step ${cellsOf(first)[0]} is`;
      body.append(make("tr", { class: "sb-wide sb-faint" }, make("td", { colspan: String(headings.length) }, `${gap} left out on paper.`)));
    }
    body.append(row("td", cellsOf(index)));
  }
  return make("div", { class: "sb-table sb-on-paper" }, make("table", {}, make("thead", {}, row("th", headings)), body));
}
