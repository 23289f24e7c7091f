// Draws the state that %frames shows as a picture, in place of its table.
import { all } from "./dom.js";
import { make } from "./make.js";
import { marksOf, memoryPicture } from "./memory.js";
import { areasOf } from "./recording.js";
import { scenes } from "./scenes.js";
import { USUAL_WIDTH } from "./svg.js";

/** @param {HTMLElement} host */
export function start(host) {
  const [holder] = all(host, "[data-state]");
  const entries = JSON.parse(holder.dataset.state ?? "[]");
  const areas = areasOf(entries);
  const state = { areas, marks: marksOf(areas), ...scenes(() => areas, 0)(0) };
  const { key, layOut } = memoryPicture(entries, false, draw);
  const toggle = make("label", {}, make("input", { type: "checkbox" }), " as a table");
  const footer = make("div", { class: "sb-footer" }, key, toggle);
  let width = 0;

  function draw() {
    width = host.clientWidth || width || USUAL_WIDTH;
    holder.replaceChildren(layOut(state, { width, height: Infinity }).draw(0), footer);
  }

  draw();
  host.classList.add("sb-drawn");
  new ResizeObserver(() => host.clientWidth !== width && requestAnimationFrame(draw)).observe(host);
}
