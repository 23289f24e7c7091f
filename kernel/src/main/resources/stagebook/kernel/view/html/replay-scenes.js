// The scenes of a replay. Each is a function that shows a moment; ReplayView.java writes their data.
import { all } from "./dom.js";

/**
 * @param {HTMLElement} scene
 * @returns {(at: number) => void}
 */
export function caption(scene) {
  /** @type {number[]} */
  const moments = JSON.parse(scene.dataset.moments ?? "");
  const texts = all(scene, ":scope > div > div");
  return (at) => texts.forEach((text, index) => (text.hidden = index !== moments[Math.min(at, moments.length - 1)]));
}

/**
 * @param {HTMLElement} scene
 * @returns {(at: number) => void}
 */
export function drawing(scene) {
  /** @type {[flipped: number[], lit: number[], ringed: number[]][]} */
  const moments = JSON.parse(scene.dataset.moments ?? "");
  const [pane] = all(scene, ".sb-picture");
  // The picture as it came is kept for paper.
  const still = pane.children[0];
  const moving = /** @type {Element} */ (still.cloneNode(true));
  still.classList.add("sb-still");
  still.before(moving);
  const parts = Array.from(moving.children[0].children);
  for (const part of parts) part.setAttribute("display", "none");
  let now = -1;

  /** @param {number} moment */
  const flip = (moment) => {
    for (const index of moments[moment][0]) {
      if (parts[index].hasAttribute("display")) parts[index].removeAttribute("display");
      else parts[index].setAttribute("display", "none");
    }
  };

  return (wanted) => {
    const at = Math.min(wanted, moments.length - 1);
    while (now < at) flip(++now);
    while (now > at) flip(now--);
    for (const halo of all(moving, ".sb-glow, .sb-ring")) halo.remove();
    for (const edge of all(moving, ".sb-taken")) edge.classList.remove("sb-taken");
    const [, lit, ringed] = moments[at].map((indices) => indices.map((index) => parts[index]));
    for (const part of ringed) surround(part, "sb-ring", lit.includes(part) ? 6.5 : 3);
    for (const part of lit) {
      if (part.matches(".sb-edge")) part.classList.add("sb-taken");
      else surround(part, "sb-glow", 2);
    }
    const first = parts.find((part) => part.matches(".sb-node:not([display])"));
    bringIntoSight(pane, lit.length || !first ? [...lit, ...ringed] : [first]);
  };
}

/**
 * Puts a copy of a node's outline behind it, larger by `margin` on each side.
 * @param {Element} node
 * @param {string} name
 * @param {number} margin
 */
function surround(node, name, margin) {
  const [outline] = all(node, "rect:not([class])");
  const halo = /** @type {Element} */ (outline.cloneNode());
  for (const [side, times] of Object.entries({ x: -1, y: -1, width: 2, height: 2, rx: 1 })) {
    halo.setAttribute(side, String(Number(outline.getAttribute(side)) + times * margin));
  }
  halo.removeAttribute("stroke-dasharray");
  halo.setAttribute("class", name);
  node.prepend(halo);
}

/**
 * Scrolls a pane as little as shows the first of the parts, and as many of the others as fit with it.
 * @param {HTMLElement} pane
 * @param {Element[]} parts
 */
function bringIntoSight(pane, parts) {
  const outer = pane.getBoundingClientRect();
  const boxes = parts.map((part) => part.getBoundingClientRect()).filter((box) => box.width || box.height);
  if (!boxes.length || !outer.width) return;
  // Presenting zooms the rectangles, but not what scrolls.
  const zoom = outer.width / pane.offsetWidth;
  /** @type {(from: "left" | "top", to: "right" | "bottom", room: number) => number} */
  const shift = (from, to, room) => {
    const spans = boxes.map((box) => [(box[from] - outer[from]) / zoom, (box[to] - outer[from]) / zoom]);
    const [low, high] = spans.reduce(([a, b], [c, d]) => (Math.max(b, d) - Math.min(a, c) < room ? [Math.min(a, c), Math.max(b, d)] : [a, b]));
    const margin = Math.max(0, Math.min(room / 5, (room - high + low) / 2));
    return Math.min(low - margin, Math.max(0, high + margin - room));
  };
  pane.scrollBy(shift("left", "right", pane.clientWidth), shift("top", "bottom", pane.clientHeight));
}
