// Routes arrows through the gutters between boxes, so that none crosses a box or its text.
import { ROW, svg } from "./svg.js";

/** @import { Box } from "./boxes.js" */
/** @import { Spacing } from "./grid.js" */
/** @typedef {{box: Box, y: number}} End a box, and the middle of one of its rows */
/** @typedef {{kind: string, from: End, to?: End}} Arrow without `to`, its target is left out */
/** @typedef {[number, number]} Point */
/** @typedef {{low: number, high: number, order: number, offset: number}} Lane */

/** The gutter left of the stack, for arrows within it. */
export const LINK_GAP = 46;
const HEAD = 7;
const BEND = 4;

/**
 * Each kind has a line and a head of its own. A head points right, at the origin, and
 * arrives `drop` below the middle of a word of the stack.
 * @type {Record<string, {name: string, head: string, drop?: number}>}
 */
export const ARROWS = {
  pointer: { name: "pointer", head: "M0 0l-7 -3.2v6.4z" },
  dynamic: { name: "dynamic link", head: "M-5 -3L0 0L-5 3", drop: 0.5 },
  static: { name: "static link", head: "M-1 0l-6 -3v6z", drop: 6 },
  handler: { name: "handler's link", head: "M0 0l-4 -3l-4 3l4 3z", drop: 6 },
  raise: { name: "raise", head: "M0 0l-8 -4.5v9z" },
  lost: { name: "target not shown", head: "" },
};

/** The lanes of all gutters. Arrows with one target share a lane, and so they join. */
function gutters() {
  /** @type {Map<string, {width: number, lanes: Map<string, Lane>}>} */
  const all = new Map();
  return {
    /** @type {(gutter: string, width: number, target: string, from: number, to: number, order: number) => Lane} */
    claim(gutter, width, target, from, to, order) {
      const lanes = all.get(gutter)?.lanes ?? new Map();
      const lane = lanes.get(target) ?? { low: from, high: from, order, offset: 0 };
      Object.assign(lane, { low: Math.min(lane.low, from, to), high: Math.max(lane.high, from, to) });
      all.set(gutter, { width, lanes: lanes.set(target, lane) });
      return lane;
    },
    /** Gives lanes that overlap different offsets, within their gutter's width. */
    share() {
      for (const { width, lanes } of all.values()) {
        /** @type {Lane[][]} */
        const tracks = [];
        for (const lane of [...lanes.values()].sort((a, b) => a.order - b.order)) {
          const free = tracks.find((track) => track.every(({ low, high }) => high + 3 < lane.low || lane.high + 3 < low));
          if (free) free.push(lane);
          else tracks.push([lane]);
        }
        const pitch = Math.min(12, width / Math.max(1, tracks.length - 1));
        tracks.forEach((track, index) => track.forEach((lane) => (lane.offset = index * pitch)));
      }
    },
  };
}

/**
 * Claims the lanes that an arrow needs. Its corners are known once all arrows have done so.
 * @param {Arrow} arrow
 * @param {ReturnType<typeof gutters>} lanes
 * @param {number[]} exits the heights at which arrows leave the stack for the heap
 * @param {Spacing} spacing
 * @returns {() => Point[]}
 */
function route({ kind, from, to }, lanes, exits, spacing) {
  const right = from.box.x + from.box.width;
  if (!to) return () => [[right, from.y], [right + 9, from.y]];
  const target = `${kind} ${to.box.x} ${to.y}`;
  const { x, y, column } = to.box;
  if (column < 0) {
    // One word may start an arrow and end others, so each has a height of its own in the row.
    const [start, end] = [from.y - 5, to.y + (ARROWS[kind].drop ?? 0)];
    const lane = lanes.claim("links", LINK_GAP - 16, target, start, end, kind === "dynamic" ? 0 : Math.abs(start - end));
    return () => [[x, start], [x - 13 - lane.offset, start], [x - 13 - lane.offset, end], [x, end]];
  }
  const direct = column === from.box.column + 1;
  const clash = direct && !column && exits.some((exit) => exit !== from.y && Math.abs(exit - to.y) < 3);
  const end = direct ? to.y + (clash ? 4 : 0) : y - HEAD - 3;
  // In this order, arrows that run the same way do not cross.
  const order = end < from.y ? end : 1e6 - end;
  const room = (from.box.column < 0 ? spacing.stack : spacing.column) - HEAD - 10;
  const down = lanes.claim(`right of ${from.box.column}`, room, target, from.y, end, order);
  const turn = () => right + (from.box.slack ?? 0) + 7 + down.offset;
  if (direct) return () => [[right, from.y], [turn(), from.y], [turn(), end], [x, end]];
  const entry = x + (right < x ? ROW : 2 * ROW);
  const across = lanes.claim(`above ${y}`, Math.max(4, spacing.row - HEAD - 9), `${target} ${entry}`, right, entry, Math.abs(right - entry));
  return () => [[right, from.y], [turn(), from.y], [turn(), end - across.offset], [entry, end - across.offset], [entry, y]];
}

/** @param {Point[]} points */
function roundedPath(points) {
  /** @type {(from: Point, to: Point) => string} */
  const towards = ([x, y], [toX, toY]) => {
    /** @param {number} way */
    const part = (way) => Math.sign(way) * Math.min(BEND, Math.abs(way) / 2);
    return `${x + part(toX - x)} ${y + part(toY - y)}`;
  };
  const corners = points.slice(1, -1).map((corner, at) => `L${towards(corner, points[at])}Q${corner.join(" ")} ${towards(corner, points[at + 2])}`);
  return `M${points[0].join(" ")}${corners.join("")}L${points[points.length - 1].join(" ")}`;
}

/**
 * @param {string} kind
 * @param {Point[]} points
 */
export function drawArrow(kind, points) {
  const [[startX, startY], [lastX], [x, y]] = [points[0], ...points.slice(-2)];
  const d = roundedPath(points);
  return svg(
    "g",
    { class: `sb-arrow sb-${kind}-arrow` },
    svg("path", { class: "sb-shaft", d }),
    svg("circle", { cx: startX, cy: startY, r: 2.2 }),
    kind === "lost"
      ? svg("text", { x: x + 1, y: y + 4 }, "?")
      : svg("path", { class: "sb-tip", d: ARROWS[kind].head, transform: `translate(${x} ${y}) rotate(${lastX === x ? 90 : 0})` }),
  );
}

/**
 * @param {Arrow[]} arrows
 * @param {Spacing} spacing
 */
export function drawArrows(arrows, spacing) {
  const lanes = gutters();
  const exits = arrows.flatMap(({ from, to }) => (from.box.column < 0 && to?.box.header ? from.y : []));
  const routes = arrows.map((arrow) => route(arrow, lanes, exits, spacing));
  lanes.share();
  return arrows.map(({ kind, to }, index) => drawArrow(to ? kind : "lost", routes[index]()));
}
