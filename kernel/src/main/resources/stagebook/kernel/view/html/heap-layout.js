// Where the boxes and arrows of a heap's graph go. Boxes fill a grid in depth-first order, so a list
// reads from left to right, and arrows keep to the lanes between the boxes.
import { nurseryOf, pointee } from "./heap-state.js";
import { LETTER } from "./svg.js";

/** @import { HeapState, Site } from "./heap-state.js" */
/** @typedef {{index: number, x: number, y: number, width: number, more: number}} Field a cell; the last may stand for `more` fields */
/** @typedef {{root: number, thing: number, fields: Field[], height: number, row: number, column: number, x: number, y: number}} Node */
/** @typedef {{from: Node, field: Field, index: number, to: Node, lane: number, path: string}} Edge */

export const LINE = 18;
const MOST_LINES = 3;
const GUTTER = 26;
const LANE = 5;
const MARGIN = 3;

/**
 * Breaks an object's fields into lines that fill the box's width.
 * @param {number[]} needs the width that each field needs
 * @param {number} width
 */
function fieldsOf(needs, width) {
  /** @type {number[][]} */
  const lines = [];
  const sum = (/** @type {number[]} */ line) => line.reduce((total, at) => total + needs[at], 0);
  needs.forEach((need, at) => {
    const line = lines.at(-1);
    if (line && sum(line) + need <= width) line.push(at);
    else lines.push([at]);
  });
  const shown = lines.length > MOST_LINES ? lines.slice(0, MOST_LINES - 1) : lines;
  /** @type {Field[]} */
  const fields = shown.flatMap((line, row) => {
    const spare = (width - sum(line)) / line.length;
    return line.map((at, place) => ({ index: at + 1, x: sum(line.slice(0, place)) + place * spare, y: LINE * (row + 1), width: needs[at] + spare, more: 0 }));
  });
  const more = needs.length - fields.length;
  if (more) fields.push({ index: fields.length + 1, x: 0, y: LINE * MOST_LINES, width, more });
  return { fields, height: LINE * (1 + Math.min(MOST_LINES, lines.length)) };
}

/**
 * Each root with what it reaches first, and then each clump of garbage, as lists of nodes.
 * @param {Node[]} nodes
 * @param {Edge[]} edges
 */
function clumpsOf(nodes, edges) {
  const leaving = Map.groupBy(edges, ({ from }) => from);
  const reached = new Set(edges.map(({ to }) => to));
  const seen = new Set();
  const starts = [...nodes.filter((node) => !reached.has(node)), ...nodes];
  return starts.map((start) => {
    const clump = [];
    for (const waiting = [start]; waiting.length; ) {
      const node = /** @type {Node} */ (waiting.pop());
      if (seen.has(node)) continue;
      seen.add(node);
      clump.push(node);
      waiting.push(...(leaving.get(node) ?? []).map(({ to }) => to).reverse());
    }
    return clump;
  });
}

/**
 * Gives each node its row and column. A clump that would fit in one row is not broken.
 * @param {Node[][]} clumps
 * @param {number} columns
 */
function fillGrid(clumps, columns) {
  let next = 0;
  for (const clump of clumps) {
    const left = columns - (next % columns);
    if (clump.length > left && clump.length <= columns) next += left;
    for (const node of clump) Object.assign(node, { row: Math.floor(next / columns), column: next++ % columns });
  }
  return Math.ceil(next / columns);
}

/**
 * Gives each of some stretches the first lane that is free for it. Arrows with one target share.
 * @param {{edge: Edge, low: number, high: number}[]} stretches
 */
function lanesOf(stretches) {
  /** @type {Map<Edge, number>} */
  const lanes = new Map();
  /** @type {(typeof stretches)[]} */
  const taken = [];
  for (const one of stretches.toSorted((a, b) => a.high - a.low - (b.high - b.low))) {
    const clashes = (/** @type {typeof one} */ other) => other.edge.to !== one.edge.to && other.low <= one.high && one.low <= other.high;
    let lane = taken.findIndex((others) => !others.some(clashes));
    if (lane < 0) lane = taken.push([]) - 1;
    taken[lane].push(one);
    lanes.set(one.edge, lane);
  }
  return { lanes, count: taken.length };
}

/** @type {(edge: Edge, width: number) => boolean} */
const isStraight = ({ from, field, to }, width) => from.row === to.row && to.column === from.column + 1 && field.x + field.width > width - 1 && field.y < to.height;

/** @type {(edge: Edge) => boolean} whether it can drop into its target from the lane above */
const isNear = ({ from, to }) => to.row === from.row + 1;

/** @type {(edge: Edge) => number} an arrow that must pass other fields keeps clear of their text */
const startOf = ({ from, field }) => from.x + field.x + (field.y + LINE < from.height ? 5 : field.width / 2);

/**
 * Sets the nodes' heights on the page, and the edges' paths.
 * @param {Node[]} nodes
 * @param {Edge[]} edges
 * @param {number} rows
 * @param {number} width of a box
 */
function route(nodes, edges, rows, width) {
  const bent = edges.filter((edge) => !isStraight(edge, width));
  /** @type {Map<Edge, number>} */
  const turns = new Map(bent.map((edge) => [edge, edge.to.x + 14]));
  for (const [, column] of Map.groupBy(bent.filter((edge) => !isNear(edge)), ({ to }) => to.column)) {
    const { lanes } = lanesOf(column.map((edge) => ({ edge, low: Math.min(edge.from.row + 0.5, edge.to.row), high: Math.max(edge.from.row + 0.5, edge.to.row) })));
    lanes.forEach((lane, edge) => turns.set(edge, edge.to.x - 11 - 4 * (lane % 4)));
  }
  const turnOf = (/** @type {Edge} */ edge) => turns.get(edge) ?? 0;
  let y = MARGIN;
  for (let row = 0; row < rows; row++) {
    const here = nodes.filter((node) => node.row === row);
    here.forEach((node) => (node.y = y));
    y += Math.max(...here.map(({ height }) => height));
    const leaving = bent.filter(({ from }) => from.row === row);
    const { lanes, count } = lanesOf(leaving.map((edge) => ({ edge, low: Math.min(startOf(edge), turnOf(edge)), high: Math.max(startOf(edge), turnOf(edge)) })));
    lanes.forEach((lane, edge) => (edge.lane = y + 6 + lane * LANE));
    y += 10 + count * LANE + (leaving.some(isNear) ? 3 : 0);
  }
  for (const edge of edges) {
    const { from, field, to, lane } = edge;
    const down = `M${startOf(edge)} ${from.y + field.y + LINE - 1}V${lane}H${turnOf(edge)}`;
    edge.path = !turns.has(edge)
      ? `M${from.x + width} ${from.y + field.y + LINE / 2}H${to.x}m-6 -3.5l6 3.5l-6 3.5`
      : isNear(edge) ? `${down}V${to.y}m-3.5 -6l3.5 6l3.5 -6` : `${down}V${to.y + LINE / 2}H${to.x}m-6 -3.5l6 3.5l-6 3.5`;
  }
  return y;
}

/**
 * @param {HeapState} state before any step
 * @param {Site[]} sites
 * @param {number} digits of the highest address that an object will have
 * @param {number} room the width that there is
 */
export function graphLayout({ parts, roots, things, slots }, sites, digits, room) {
  const needOf = (/** @type {string} */ word) => 7 + LETTER * (pointee(word) < 0 ? Math.max(2, word.length) : digits + 1);
  const wanted = things.map(({ site, words, count }) => Math.max(LETTER * (digits + (nurseryOf(parts) ? 6.5 : count < 0 ? 4.5 : 5.5) + Math.min(9, sites[site].title.length)), ...words.slice(1).map(needOf)));
  const width = Math.ceil(Math.max(86, ...wanted));
  const unplaced = { root: -1, thing: -1, row: 0, column: 0, x: 0, y: 0 };
  /** @type {Node[]} */
  const objects = things.map(({ id, words }) => ({ ...unplaced, thing: id, ...fieldsOf(words.slice(1).map(needOf), width) }));
  const nodes = [...roots.map((_, root) => ({ ...unplaced, root, ...fieldsOf([0], width) })), ...objects];
  /** @type {Edge[]} */
  const edges = nodes.flatMap((from) =>
    (from.root < 0 ? things[from.thing].words : ["", roots[from.root].word]).flatMap((word, index) => {
      const target = slots.get(pointee(word));
      const field = from.fields[Math.min(index, from.fields.length) - 1];
      return target ? [{ from, field, index, to: objects[target.thing.id], lane: 0, path: "" }] : [];
    }));
  const columns = Math.max(2, Math.floor((room - MARGIN) / (width + GUTTER)));
  const rows = fillGrid(clumpsOf(nodes, edges), columns);
  nodes.forEach((node) => (node.x = GUTTER + node.column * (width + GUTTER)));
  const height = route(nodes, edges, rows, width);
  return { nodes, edges, boxWidth: width, width: Math.max(...nodes.map(({ x }) => x)) + width + MARGIN, height };
}
