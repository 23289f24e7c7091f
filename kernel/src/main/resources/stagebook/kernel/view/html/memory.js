// The picture of memory: the stack beside the heap, with an arrow from each pointer to its target.
import { arrayOf } from "./arrays.js";
import { LINK_GAP, drawArrows } from "./arrows.js";
import { MOST_TITLE, addressOf, drawBox, heightOf, wordWidth } from "./boxes.js";
import { grid } from "./grid.js";
import { make } from "./make.js";
import { arrowsOf, keyOf, lightOnPointing } from "./pointers.js";
import { objectsOf, placeOf } from "./scenes.js";
import { scrolledTo } from "./sight.js";
import { ALL_ARRAYS, stackBoxes } from "./stack.js";
import { LETTER, PAD, ROW, svg } from "./svg.js";

/** @import { Area, Heading, Word } from "./recording.js" */
/** @import { Box, Marks } from "./boxes.js" */
/** @import { Identities, Scene } from "./scenes.js" */
/** @typedef {{areas: Area[], scene: Scene, identities: Identities, marks: Marks}} State */
/** @typedef {{width: number, height: number}} Room */

/** A picture grows where it has room. It never shrinks, since its type is the smallest that a hall can read. */
const SCALES = [1.1, 1];
/** The row that folds an array needs so many more characters than an element's. */
const ARRAY_HEADING = 12;
const EDGE = 4;
/** The room right of the stack for an arrow whose target is not shown. */
const STUB = 20;

/** From the clearest to the tightest. */
const SPACINGS = [
  { stack: 84, column: 36, row: 30, packed: false },
  { stack: 56, column: 26, row: 22, packed: false },
  { stack: 46, column: 24, row: 18, packed: true },
];

/**
 * The sizes of the stack's column, which suit every step.
 * @param {(Heading | Word)[]} entries
 */
function stackSizes(entries) {
  let [digits, width, links, registers] = [0, 12 * LETTER, false, false];
  for (const entry of entries) {
    if ("kind" in entry) {
      if (entry.kind !== "object") width = Math.max(width, (Math.min(MOST_TITLE, entry.title.length) + 2) * LETTER + 2 * PAD);
      registers ||= entry.kind === "control";
    } else if (!["header", "field", "machine register"].includes(entry.role)) {
      digits = Math.max(digits, addressOf(entry).length);
      width = Math.max(width, wordWidth(entry), arrayOf(entry) ? (entry.name.length + ARRAY_HEADING) * LETTER : 0);
      links ||= entry.role === "handler" || Boolean(entry.link && !entry.value.startsWith("@"));
    }
  }
  const margin = digits && Math.ceil(PAD + (digits + (registers ? 2.5 : 0)) * LETTER);
  return { left: links ? LINK_GAP : EDGE, margin, width: Math.ceil(margin + width) };
}

/**
 * The largest scale, and then the roomiest grid, at which all of a scene is in sight.
 * @param {Scene} scene
 * @param {number} stackRight
 * @param {Room} room
 */
function arranged({ figures, stackRows }, stackRight, room) {
  const tries = SCALES.flatMap((scale) =>
    SPACINGS.map((spacing) => {
      const heap = grid(figures, room.width / scale - stackRight - spacing.stack, spacing);
      const width = stackRight + (heap.width ? spacing.stack + heap.width : STUB);
      const fits = width * scale <= room.width && (heap.height + 2 * EDGE) * scale <= room.height;
      return { scale, spacing, heap, width, fits: fits && (heap.columns > 1 || figures.size < 2 || spacing.packed) };
    }),
  );
  const stackHeight = stackRows * ROW + 2 * EDGE;
  const fitting = tries.filter(({ fits, scale }) => fits && (stackHeight * scale <= room.height || scale === SCALES.at(-1)));
  return fitting.find(({ spacing }) => !spacing.packed) ?? fitting[0] ?? tries[tries.length - 1];
}

/**
 * The objects that a step has changed; or else made a word point at; or else that the newest call points at.
 * @param {Box[]} objects
 * @param {Box[]} stack
 * @param {Box | undefined} newest
 * @param {Marks} marks
 */
function objectsInUse(objects, stack, newest, { changed }) {
  /** @param {Word[]} words */
  const targets = (words) => words.flatMap(({ value }) => objects.find(({ header }) => header?.place === value) ?? []);
  const choices = [
    objects.filter(({ rows }) => rows.some((word) => changed.has(word))),
    targets(stack.flatMap(({ rows }) => rows.filter((word) => changed.has(word)))),
    targets(newest?.rows ?? []),
  ];
  return choices.find((choice) => choice.length) ?? [];
}

/**
 * The stretches of a column that should be in sight, of which the last matters most: the boxes in
 * use, the chosen variable, and what has changed.
 * @param {Box[]} column
 * @param {Box[]} inUse
 * @param {Marks} marks
 */
function focusOf(column, inUse, { changed, followed, catching }) {
  const rows = column.flatMap(({ y, header, rows }) => [header, ...rows].flatMap((word, index) => (word ? { word, top: y + index * ROW - EDGE, bottom: y + (index + 1) * ROW + EDGE } : [])));
  const fresh = rows.filter(({ word }) => changed.has(word));
  return [
    ...inUse.map((box) => ({ top: box.y - EDGE, bottom: box.y + heightOf(box) + EDGE })),
    ...rows.filter(({ word }) => followed.has(word) || catching.has(word)),
    ...fresh,
    ...fresh.filter(({ word }) => word.variable),
    ...fresh.filter(({ word }) => followed.has(word)),
  ];
}

/**
 * Makes a picture that can show any state that is made of these entries.
 * @param {HTMLElement} pane what it is drawn in, and scrolls
 * @param {(Heading | Word)[]} entries
 * @param {boolean} raises whether any step raises, which the key then has room for
 */
export function memoryPicture(pane, entries, raises) {
  const stack = stackSizes(entries);
  const stackRight = stack.left + stack.width;
  const key = make("span", { class: "sb-key" });
  const kinds = new Set(entries.flatMap((entry) => ("link" in entry ? entry.link : [])).concat(raises ? "raise" : []));
  /** @type {Map<string, boolean>} */
  const opened = new Map();
  /** @type {{scene: Scene, size: string, layout: ReturnType<typeof arranged>} | undefined} */
  let latest;
  /** How far the stack and the heap are scrolled. */
  let scrolled = [0, 0];
  /** @type {(handle?: string) => void} */
  let redraw = () => {};

  /**
   * @param {Box[]} boxes
   * @param {Box | undefined} newest
   * @param {Marks} marks
   * @param {import("./grid.js").Spacing} spacing
   */
  function drawBoxes(boxes, newest, marks, spacing) {
    /** @type {Map<Word | Box, SVGElement>} */
    const drawn = new Map();
    const arrows = arrowsOf(boxes, marks);
    const lines = drawArrows(arrows, spacing);
    // The pointers of calls that are waiting step back, so that those in use stand out.
    arrows.forEach(({ from, to }, index) => lines[index].classList.toggle("sb-waiting", Boolean(to?.box.header) && from.box.kind === "frame" && from.box.place !== newest?.place));
    const picture = svg(
      "svg",
      { class: "sb-memory" },
      ...boxes.map((box) => drawBox(box, box.header ? 0 : stack.margin, marks, drawn)),
      ...lines.filter((line) => line.matches(".sb-waiting")),
      ...lines.filter((line) => !line.matches(".sb-waiting")),
    );
    lightOnPointing(picture, arrows.map(({ source, target }, index) => [lines[index], source && drawn.get(source), target && drawn.get(target)]));
    picture.classList.toggle("sb-abridged", boxes.some((box) => box.hidden.length || (box.kind === "registers" && box.more) || box.rows.some(({ array }) => array?.folded)));
    picture.onclick = ({ target }) => {
      const handle = target instanceof Element && target.closest("[data-handle]")?.getAttribute("data-handle");
      if (!handle) return;
      const box = boxes.find((each) => each.handle === handle);
      const array = boxes.flatMap(({ rows }) => rows).find((row) => row.array?.handle === handle)?.array;
      opened.set(handle, Boolean((box ?? array)?.folded || ((box?.more || box?.hidden.length) && !opened.get(handle))));
      redraw(handle);
    };
    if (arrows.some(({ to }) => !to)) kinds.add("lost");
    key.replaceChildren(...keyOf(kinds));
    return picture;
  }

  /**
   * @param {State} state
   * @param {Room} room
   * @param {string} [clicked] the handle of what the reader has just folded or opened
   */
  function show(state, room, clicked) {
    const { areas, scene, identities, marks } = state;
    redraw = (handle) => show(state, room, handle);
    const size = `${room.width} ${room.height}`;
    if (latest?.scene !== scene || latest.size !== size) latest = { scene, size, layout: arranged(scene, stackRight, room) };
    const { scale, spacing, heap, width } = latest.layout;
    const sight = Math.floor(room.height / scale);
    const { boxes, newest } = stackBoxes(areas, marks, { height: sight - 2 * EDGE, tallest: scene.tallest, opened });
    const stackHeight = boxes.reduce((y, box) => y + heightOf(Object.assign(box, { x: stack.left, y, width: stack.width })), EDGE);
    /** @type {Box[]} */
    const objects = objectsOf(areas).flatMap((object) => {
      const place = heap.places.get(identities.get(placeOf(object)) ?? -1);
      const [header, ...rows] = object.words;
      return place ? { ...place, x: stackRight + spacing.stack + place.x, kind: "object", title: object.title, header, rows, hidden: [], more: object.omitted } : [];
    });
    const touched = boxes.flatMap(({ y, handle, rows }) =>
      [handle, ...rows.map(({ array }) => array?.handle)].flatMap((each, index) => (each && each === clicked ? { top: y + index * ROW, bottom: y + (index + 1) * ROW } : [])));

    // The stack and the heap each scroll to what matters in them, as if they had a pane each.
    const columns = [
      { boxes, height: stackHeight + EDGE, focus: clicked ? touched : focusOf(boxes, newest ? [newest] : [], marks) },
      { boxes: objects, height: heap.height + EDGE, focus: clicked ? [] : focusOf(objects, objectsInUse(objects, boxes, newest, marks), marks) },
    ].map((column, at) => ({ ...column, top: Math.max(0, Math.min(scrolledTo(scrolled[at], sight, column.focus), column.height - sight)) }));
    const top = Math.max(...columns.map((column) => column.top));
    const height = Math.max(...columns.map((column) => column.height + top - column.top));

    /** @param {number} at how far the pane is scrolled */
    function draw(at) {
      const shifts = columns.map((column) => Math.min(at, column.height <= sight ? height - column.height : top - column.top));
      scrolled = shifts.map((shift) => at - shift);
      const picture = drawBoxes(columns.flatMap((column, index) => column.boxes.map((box) => ({ ...box, y: box.y + shifts[index] }))), newest, marks, spacing);
      picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
      picture.setAttribute("width", String(width * scale));
      picture.setAttribute("height", String(height * scale));
      pane.replaceChildren(picture);
    }

    draw(top);
    pane.scrollTop = top * scale;
    let drawnAt = pane.scrollTop;
    pane.onscroll = () => {
      if (pane.scrollTop === drawnAt) return;
      drawnAt = pane.scrollTop;
      if (objects.length) draw(Math.round(drawnAt / scale));
      else scrolled = [Math.round(drawnAt / scale), 0];
    };
  }

  function toggleArrays() {
    const open = !opened.has(ALL_ARRAYS);
    for (const handle of opened.keys()) if (handle.endsWith(ALL_ARRAYS)) opened.delete(handle);
    if (open) opened.set(ALL_ARRAYS, true);
    redraw();
  }

  return { key, show, toggleArrays, stackWidth: stackRight + STUB };
}

/**
 * Marks in which nothing has changed yet. They tell which words the machine's registers point at.
 * @param {Area[]} areas
 * @returns {Marks}
 */
export function marksOf(areas) {
  const stacked = areas.flatMap(({ kind, words }) => (kind === "frame" || kind === "stack" ? words : []));
  const registers = new Map();
  for (const { place, value } of areas.find(({ kind }) => kind === "control")?.words ?? []) {
    const word = stacked.find((each) => each.place === value);
    if (word && !registers.has(word)) registers.set(word, place);
  }
  return { changed: new Set(), abandoned: new Set(), catching: new Set(), registers, variables: new Map(), followed: new Set(), recent: new Set() };
}
