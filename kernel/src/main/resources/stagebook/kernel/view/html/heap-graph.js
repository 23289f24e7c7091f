// A heap's roots and objects as boxes and arrows.
import { LINE } from "./heap-layout.js";
import { badgeOf, isOld, looksOf, pointee } from "./heap-state.js";
import { LETTER, clipped, svg } from "./svg.js";

/** @import { Edge, Node, graphLayout } from "./heap-layout.js" */
/** @import { HeapState, Site } from "./heap-state.js" */

/** @type {(x: number, y: number, look: string, text: string) => SVGElement} */
const label = (x, y, look, text) => svg("text", { x, y: y + LINE - 5, class: look }, text);

/** @type {(address: string, title: string, room: number) => string} of "closure of add", the end says more */
const headingOf = (address, title, room) => clipped(address + (address.length + title.length > room ? title.replace(/^\w+ of /, "…") : title), room);

/**
 * @param {Node} node
 * @param {HeapState} state
 * @param {number} width
 */
function rootBox({ root, x, y, height }, { roots, now }, width) {
  const { owner, name, word } = roots[root];
  const room = width / LETTER - 1;
  return svg("g", { class: `sb-root${now.root === root ? " sb-concerned" : ""}`, "data-root": root, transform: `translate(${x} ${y})` },
    svg("rect", { width, height, class: "sb-box" }),
    label(4, 0, "sb-owner", clipped(owner, room)),
    label(4, LINE, "sb-name", clipped(name, room - word.length - 0.5)),
    label(width - 4, LINE, "sb-end", word));
}

/**
 * @param {Node} node
 * @param {HeapState} state
 * @param {number} width
 * @param {Site[]} sites
 */
function objectBox({ thing: id, x, y, height, fields }, { parts, things, now, changed }, width, sites) {
  const thing = things[id];
  const badge = badgeOf(thing) || (isOld(thing, parts) ? "old" : "");
  const cells = fields.flatMap((field) => {
    const address = thing.address + field.index;
    const look = now.address === address ? "sb-looked" : changed.has(address) && !changed.has(thing.address) ? "sb-written" : "";
    return [
      svg("rect", { x: field.x, y: field.y, width: field.width, height: LINE, class: `sb-field ${look}` }),
      label(field.x + field.width / 2, field.y, "sb-middle", field.more ? `${thing.size - field.index} more` : thing.words[field.index]),
    ];
  });
  const heading = headingOf(`@${thing.address} `, sites[thing.site].title, width / LETTER - 1 - (badge ? badge.length + 0.3 : 0));
  return svg("g", { class: `${looksOf(thing)}${now.thing === thing ? " sb-concerned" : ""}`, "data-thing": id, transform: `translate(${x} ${y})` },
    svg("rect", { width, height, rx: 6, class: "sb-box" }),
    ...cells,
    label(4, 0, "sb-name", heading),
    label(width - 4, 0, "sb-end sb-badge", badge));
}

/** @type {(edge: Edge, state: HeapState) => SVGElement} */
function arrow({ from, index, to, path }, { roots, things, now }) {
  const source = things[from.thing];
  const followed = source ? now.address === source.address + index : now.root === from.root;
  const look = followed ? "sb-followed" : source?.freed ? "sb-freed" : source?.live === false ? "sb-garbage" : "";
  // A word that still has the old address reaches the copy only by way of the forwarding address.
  const forwarded = pointee(source ? source.words[index] : roots[from.root].word) !== things[to.thing].address;
  return svg("path", { d: path, class: `sb-pointer ${look}${forwarded ? " sb-forwarded" : ""}`, "data-from": from.thing, "data-to": to.thing });
}

/**
 * @param {ReturnType<typeof graphLayout>} layout
 * @param {HeapState} state
 * @param {Site[]} sites
 */
export function heapGraph({ nodes, edges, boxWidth, width, height }, state, sites) {
  const boxes = nodes.map((node) => (node.root < 0 ? objectBox(node, state, boxWidth, sites) : rootBox(node, state, boxWidth)));
  const arrows = edges.map((edge) => arrow(edge, state));
  const last = arrows.filter((each) => each.matches(".sb-followed"));
  return svg("svg", { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "The roots and the objects" }, ...boxes, ...arrows, ...last);
}
