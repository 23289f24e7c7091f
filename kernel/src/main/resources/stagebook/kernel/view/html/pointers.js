// Which arrows a picture of memory has, how they light up, and their key.
import { ARROWS, drawArrow } from "./arrows.js";
import { wordsOf } from "./boxes.js";
import { make } from "./make.js";
import { ROW, svg } from "./svg.js";

/** @import { Word } from "./recording.js" */
/** @import { Box, Marks } from "./boxes.js" */
/** @import { Arrow, End } from "./arrows.js" */

/**
 * An arrow from each word that points, with the words at its ends.
 * @param {Box[]} boxes
 * @param {Marks} marks
 */
export function arrowsOf(boxes, { abandoned, catching }) {
  /** @type {Map<Word, End>} */
  const ends = new Map();
  for (const box of boxes) {
    for (const word of box.header ? [box.header] : box.hidden.flatMap(wordsOf)) ends.set(word, { box, y: box.y + ROW / 2 });
    box.rows.forEach((row, index) => wordsOf(row).forEach((word) => ends.set(word, { box, y: box.y + ROW * (index + 1.5) })));
  }
  const live = [...ends].filter(([word]) => !abandoned.has(word));
  const places = new Map(live.map(([word]) => [word.place, word]));
  /** @type {(Arrow & {source?: Word, target?: Word | Box})[]} */
  const arrows = [];
  const links = live.filter(([word]) => word.link);
  const open = new Set(boxes.flatMap(({ rows }) => rows));
  const reached = new Set(links.filter(([word]) => open.has(word)).map(([word]) => word.value));
  for (const [source, from] of links) {
    const frame = boxes.find(({ place, kind }) => place === source.value && kind !== "left");
    const target = places.get(source.value);
    const to = target ? ends.get(target) : frame && { box: frame, y: frame.y + ROW / 2 - 4 };
    // A folded box keeps only the arrows that tell something: its static link, or the one way to an object.
    const telling = to && to.box !== from.box && (source.link === "static" || (to.box.header && !reached.has(source.value)));
    if (open.has(source) || telling) arrows.push({ kind: source.link, from, to, source, target: target ?? frame });
    reached.add(source.value);
  }
  const [handler] = catching;
  const raiser = boxes.findLast(({ kind }) => kind === "left");
  if (raiser && handler) arrows.push({ kind: "raise", from: { box: raiser, y: raiser.y + ROW * 0.75 }, to: ends.get(handler), target: handler });
  return arrows;
}

/**
 * Pointing at a word lights its arrow and its target, and the arrows that lead to it.
 * @param {SVGElement} picture
 * @param {(Element | undefined)[][]} links each arrow, with the rows at its ends
 */
export function lightOnPointing(picture, links) {
  /** @param {EventTarget | null} pointed */
  const light = (pointed) => {
    const lit = links.filter((parts) => pointed instanceof Node && parts.some((part) => part?.contains(pointed))).flat();
    for (const part of links.flat()) part?.classList.toggle("sb-pointed", lit.includes(part));
    picture.classList.toggle("sb-pointing", lit.length > 0);
  };
  picture.onmouseover = ({ target }) => light(target);
  picture.onmouseleave = () => light(null);
}

/** @param {Set<string>} kinds */
export function keyOf(kinds) {
  return Object.entries(ARROWS)
    .filter(([kind]) => kinds.has(kind))
    .map(([kind, { name }]) => {
      const sample = drawArrow(kind, [[3, 6], [kind === "lost" ? 12 : 21, 6]]);
      return make("span", {}, svg("svg", { width: 22, height: 12, "aria-hidden": "true" }, sample), name);
    });
}
