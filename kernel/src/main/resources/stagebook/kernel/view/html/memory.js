// The picture of memory: the stack beside the heap, with an arrow from each pointer to its target.
import { LINK_GAP, drawArrows } from "./arrows.js";
import { addressOf, drawBox, heightOf, wordWidth } from "./boxes.js";
import { grid } from "./grid.js";
import { make } from "./make.js";
import { arrowsOf, keyOf, lightOnPointing } from "./pointers.js";
import { objectsOf, placeOf } from "./scenes.js";
import { stackBoxes } from "./stack.js";
import { LARGE, PAD, ROW, SMALL, svg } from "./svg.js";

/** @import { Area, Heading, Word } from "./recording.js" */
/** @import { Box, Marks } from "./boxes.js" */
/** @import { Identities, Scene } from "./scenes.js" */
/** @typedef {{areas: Area[], scene: Scene, identities: Identities, marks: Marks}} State */
/** @typedef {{width: number, height: number}} Room */

/** A picture shrinks to fit its room, but no further than the last of these. Then it folds and scrolls. */
const SCALES = [1.1, 1, 0.9, 0.8];
const USUAL_STACK_ROWS = 22;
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
  let [digits, width, links, registers] = [0, 12 * LARGE, false, false];
  for (const entry of entries) {
    if ("kind" in entry) {
      if (entry.kind !== "object") width = Math.max(width, Math.min(22, entry.title.length) * LARGE + 5 * PAD);
      registers ||= entry.kind === "control";
    } else if (!["header", "field", "machine register"].includes(entry.role)) {
      digits = Math.max(digits, addressOf(entry).length);
      width = Math.max(width, wordWidth(entry));
      links ||= entry.role === "handler" || Boolean(entry.link && !entry.value.startsWith("@"));
    }
  }
  const margin = digits && Math.ceil(PAD + (digits + (registers ? 2.5 : 0)) * SMALL);
  return { left: links ? LINK_GAP : EDGE, margin, width: Math.ceil(margin + width) };
}

/**
 * The largest scale, and then the roomiest grid, at which all of a scene is in sight.
 * @param {Scene} scene
 * @param {number} stackRight
 * @param {Room} room
 */
function arranged({ figures, stackRows }, stackRight, room) {
  // With no limit on its height, a picture is better off tall than small or large.
  const tries = (room.height < Infinity ? SCALES : [1]).flatMap((scale) =>
    SPACINGS.map((spacing) => {
      const heap = grid(figures, room.width / scale - stackRight - spacing.stack, spacing);
      const width = stackRight + (heap.width ? spacing.stack + heap.width : STUB);
      const fits = width * scale <= room.width && (heap.height + 2 * EDGE) * scale <= room.height;
      return { scale, spacing, heap, width, fits: fits && (heap.columns > 1 || figures.size < 2 || spacing.packed) };
    }),
  );
  const stackHeight = Math.min(stackRows, USUAL_STACK_ROWS) * ROW + 2 * EDGE;
  const fitting = tries.filter(({ fits, scale }) => fits && (stackHeight * scale <= room.height || scale === SCALES.at(-1)));
  return fitting.find(({ spacing, scale }) => !spacing.packed && scale >= fitting[0].scale - 0.11) ?? fitting[0] ?? tries[tries.length - 1];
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
 * Makes a picture that can show any state that is made of these entries.
 * @param {(Heading | Word)[]} entries
 * @param {boolean} raises whether any step raises, which the key then has room for
 * @param {() => void} redraw called when the reader folds or opens a box
 */
export function memoryPicture(entries, raises, redraw) {
  const stack = stackSizes(entries);
  const stackRight = stack.left + stack.width;
  const key = make("span", { class: "sb-key" });
  const kinds = new Set(entries.flatMap((entry) => ("link" in entry ? entry.link : [])).concat(raises ? "raise" : []));
  /** @type {Map<string, boolean>} */
  const opened = new Map();
  /** @type {{scene: Scene, size: string, layout: ReturnType<typeof arranged>} | undefined} */
  let latest;

  /**
   * Lays a state out. Of the stretches in `focus`, one should be in sight.
   * @param {State} state
   * @param {Room} room
   */
  function layOut({ areas, scene, identities, marks }, room) {
    const size = `${room.width} ${room.height}`;
    if (latest?.scene !== scene || latest.size !== size) latest = { scene, size, layout: arranged(scene, stackRight, room) };
    const { scale, spacing, heap, width } = latest.layout;
    const heapLeft = stackRight + spacing.stack;
    const { boxes, newest } = stackBoxes(areas, marks, { height: room.height / scale - 2 * EDGE, tallest: scene.tallest, opened });
    const stackHeight = boxes.reduce((y, box) => y + heightOf(Object.assign(box, { x: stack.left, y, width: stack.width })), EDGE);
    /** @type {Box[]} */
    const objects = objectsOf(areas).flatMap((object) => {
      const place = heap.places.get(identities.get(placeOf(object)) ?? -1);
      const [header, ...rows] = object.words;
      return place ? { ...place, x: heapLeft + place.x, kind: "object", title: object.title, header, rows, hidden: [], more: object.omitted } : [];
    });
    const height = Math.max(stackHeight, heap.height) + EDGE;
    const focus = stackHeight >= heap.height ? [newest ?? []].flat() : objectsInUse(objects, boxes, newest, marks);

    /**
     * The shorter of the stack and the heap follows the scrolling, so that both stay in sight.
     * @param {number} scrolled
     */
    function draw(scrolled) {
      /** @type {(column: Box[], own: number) => Box[]} */
      const shifted = (column, own) => column.map((box) => ({ ...box, y: box.y + Math.round(Math.min(scrolled / scale, height - EDGE - own)) }));
      const all = [...shifted(boxes, stackHeight), ...shifted(objects, heap.height)];
      /** @type {Map<Word | Box, SVGElement>} */
      const drawn = new Map();
      const arrows = arrowsOf(all, marks);
      const lines = drawArrows(arrows, spacing);
      // The pointers of calls that are waiting step back, so that those in use stand out.
      arrows.forEach(({ from, to }, index) => lines[index].classList.toggle("sb-waiting", Boolean(to?.box.header) && from.box.kind === "frame" && from.box.place !== newest?.place));
      const picture = svg(
        "svg",
        { class: "sb-memory", width: Math.floor(width * scale), height: Math.floor(height * scale), viewBox: `0 0 ${width} ${height}` },
        ...all.map((box) => drawBox(box, box.header ? 0 : stack.margin, marks, drawn)),
        ...lines.filter((line) => line.matches(".sb-waiting")),
        ...lines.filter((line) => !line.matches(".sb-waiting")),
      );
      lightOnPointing(picture, arrows.map(({ source, target }, index) => [lines[index], source && drawn.get(source), target && drawn.get(target)]));
      picture.onclick = ({ target }) => {
        const handle = target instanceof Element && target.closest("[data-handle]")?.getAttribute("data-handle");
        const box = boxes.find((each) => each.handle === handle);
        if (!box?.handle) return;
        opened.set(box.handle, Boolean(box.folded || (box.kind === "registers" && box.more && !opened.get(box.handle))));
        redraw();
      };
      if (arrows.some(({ to }) => !to)) kinds.add("lost");
      key.replaceChildren(...keyOf(kinds));
      return picture;
    }

    return { draw, height: height * scale, focus: focus.map((box) => ({ top: (box.y - EDGE) * scale, bottom: (box.y + heightOf(box) + EDGE) * scale })) };
  }

  return { key, layOut, stackWidth: (stackRight + STUB) * SCALES[0] };
}

/**
 * Marks in which nothing has changed yet. They tell which words the machine's registers point at.
 * @param {Area[]} areas
 * @returns {Marks}
 */
export function marksOf(areas) {
  const stacked = areas.flatMap(({ kind, words }) => (kind === "frame" || kind === "stack" ? words : []));
  const registers = new Map();
  for (const { place, value } of controlWords(areas)) {
    const word = stacked.find((each) => each.place === value);
    if (word && !registers.has(word)) registers.set(word, place);
  }
  return { changed: new Set(), abandoned: new Set(), catching: new Set(), registers };
}

/** @param {Area[]} areas */
export const controlWords = (areas) => areas.flatMap(({ kind, words }) => (kind === "control" ? words : []));
