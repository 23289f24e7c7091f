// Lays objects out in a grid. What an object leads to stands on its right, so a list reads as a line of text does.
import { ROW } from "./svg.js";

/** @import { Figure } from "./scenes.js" */
/** @typedef {{row: number, column: number}} Cell */
/** @typedef {{figures: Figure[], parent?: Figure}} Chain objects of which each leads to the next */
/**
 * @typedef {object} Spacing the gutters in which arrows run
 * @property {number} stack between the stack and the heap
 * @property {number} column right of each column
 * @property {number} row above each row
 * @property {boolean} packed whether unrelated chains may share a row
 */

const MOST_COLUMNS = 12;

/**
 * Cuts the objects into chains, each of which follows the field that leads to the most.
 * @param {Map<number, Figure>} figures
 */
function chainsOf(figures) {
  const waiting = new Map([...figures].sort(([a], [b]) => a - b));
  /** @param {Figure} figure */
  const childrenOf = ({ children }) => children.flatMap((id) => waiting.get(id) ?? []);
  /** @param {Figure} figure */
  const reach = (figure) => {
    const reached = new Set([figure]);
    for (const each of reached) childrenOf(each).forEach((child) => reached.add(child));
    return reached.size;
  };
  /** @type {Chain[]} */
  const chains = [];
  /** @type {(first: Figure, parent?: Figure) => void} */
  const follow = (first, parent) => {
    const chain = [];
    for (let next = /** @type {Figure | undefined} */ (first); next; next = childrenOf(next).sort((a, b) => reach(a) - reach(b)).pop()) {
      waiting.delete(next.id);
      chain.push(next);
    }
    chains.push({ figures: chain, parent });
    for (const figure of chain) {
      for (const child of childrenOf(figure)) if (waiting.has(child.id)) follow(child, figure);
    }
  };
  const led = new Set([...figures.values()].flatMap(({ children }) => children));
  for (const figure of waiting.values()) if (!led.has(figure.id)) follow(figure);
  // What is left hangs on a cycle.
  for (const figure of waiting.values()) follow(figure);
  return chains;
}

/**
 * @param {Chain[]} chains
 * @param {number} columns
 * @param {boolean} packed whether unrelated chains may share a row
 */
function cellsOf(chains, columns, packed) {
  /** @type {Map<Figure, Cell>} */
  const cells = new Map();
  /** @type {number[]} */
  const used = [];
  for (const { figures, parent } of chains) {
    const from = parent && cells.get(parent);
    const indent = Math.max(0, Math.min(from ? from.column + 1 : 0, columns - figures.length));
    const shared = used.findIndex((count, row) => row >= (from?.row ?? 0) && count + figures.length <= columns && (packed || (from && count <= indent)));
    const top = shared < 0 ? used.length : shared;
    const left = Math.max(indent, used[top] ?? 0);
    // A list has two objects for each element, which look best on one row.
    const across = packed || figures.length <= columns || columns < 2 ? columns : columns - (columns % 2);
    figures.forEach((figure, index) => {
      const cell = { row: top + Math.floor((left + index) / across), column: (left + index) % across };
      cells.set(figure, cell);
      used[cell.row] = cell.column + 1;
    });
  }
  return cells;
}

/**
 * Where each of some lengths starts when they are laid end to end, and then where the last ends.
 * @param {number[]} lengths
 * @param {number} gap
 */
function offsets(lengths, gap) {
  return lengths.reduce((starts, length, index) => [...starts, starts[index] + length + gap], [0]);
}

/**
 * The grid with the most columns that is no wider than `width`, if any is.
 * @param {Map<number, Figure>} figures
 * @param {number} width
 * @param {Spacing} spacing
 */
export function grid(figures, width, spacing) {
  const chains = chainsOf(figures);
  for (let columns = MOST_COLUMNS; ; columns--) {
    const cells = [...cellsOf(chains, columns, spacing.packed)];
    /** @type {number[][]} */
    const [widths, heights] = [[], []];
    for (const [figure, { row, column }] of cells) {
      widths[column] = Math.max(widths[column] ?? 0, figure.width);
      heights[row] = Math.max(heights[row] ?? 0, figure.rows * ROW);
    }
    const [lefts, tops] = [offsets(widths, spacing.column), offsets(heights, spacing.row)];
    if (lefts[widths.length] <= width || columns === 1) {
      const places = new Map(cells.map(([{ id, width }, { row, column }]) => [id, { column, x: lefts[column], y: spacing.row + tops[row], width, slack: widths[column] - width }]));
      return { places, columns, width: lefts[widths.length], height: tops[heights.length] };
    }
  }
}
