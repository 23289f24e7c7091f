// Draws the state that %frames shows as a picture, in place of its table.
import { all } from "./dom.js";
import { make } from "./make.js";
import { marksOf, memoryPicture } from "./memory.js";
import { areasOf } from "./recording.js";
import { scenes } from "./scenes.js";
import { drawToFit } from "./sight.js";
import { SCROLL_BAR, USUAL_WIDTH } from "./svg.js";

/** @param {HTMLElement} host */
export function start(host) {
  const [holder] = all(host, "[data-state]");
  const entries = JSON.parse(holder.dataset.state ?? "[]");
  const areas = areasOf(entries);
  const state = { areas, marks: marksOf(areas), ...scenes(() => areas, 0)(0) };
  const pane = make("div", { class: "sb-memory-scroll", role: "group", "aria-label": "Memory", tabindex: "0" });
  const { key, show } = memoryPicture(pane, entries, false);
  const toggle = make("label", {}, make("input", { type: "checkbox" }), " as a table");
  let size = "";

  /** @param {number} width */
  function draw(width) {
    const height = parseFloat(getComputedStyle(pane).maxHeight) || Infinity;
    if (size === `${width} ${height}`) return;
    size = `${width} ${height}`;
    show(state, { width: width - SCROLL_BAR, height });
  }

  holder.append(pane, make("div", { class: "sb-footer" }, key, toggle));
  host.classList.add("sb-drawn");
  draw(host.offsetWidth || USUAL_WIDTH);
  drawToFit(host, draw);
}
