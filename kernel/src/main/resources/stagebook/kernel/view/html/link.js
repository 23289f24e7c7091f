// Pointing at an item in one pane lights up the items with the same source in all the others.
import { all, reveal } from "./dom.js";
import { onKeys } from "./keys.js";
import { spanOf } from "./span.js";

/** @typedef {{start: number, end: number}} Span */
/** @typedef {Span & {element: HTMLElement}} Item */
/** @typedef {{element: HTMLElement, words: boolean, items: Item[]}} Pane */

/** @type {(inner: Span, outer: Span) => boolean} */
const inside = (inner, outer) => outer.start <= inner.start && inner.end <= outer.end;

/**
 * The smallest of the items that hold a span.
 * @param {Item[]} items
 * @param {Span} span
 * @returns {Item | undefined}
 */
function around(items, span) {
  return items.filter((item) => inside(span, item)).sort((a, b) => a.end - a.start - (b.end - b.start))[0];
}

/**
 * The items of a pane that stand for a construct, and those that stand for its parts.
 * @param {Pane} pane
 * @param {Span} construct
 * @param {Span} pointed the word of the construct that is pointed at, or else all of it
 */
function counterparts({ items, words }, construct, pointed) {
  const parts = items.filter((item) => inside(item, construct));
  if (words) return [parts.filter((item) => item.start < pointed.end && pointed.start < item.end), parts];
  const whole = parts.length ? construct : around(items, construct);
  return [items.filter((item) => item.start === whole?.start && item.end === whole.end), parts];
}

/** @param {HTMLElement} host */
export function start(host) {
  /** @type {Pane[]} */
  const panes = all(host, "[data-pane]").map((element) => ({
    element,
    words: element.dataset.pane === "words",
    items: all(element, "[data-s]").map((item) => ({ element: item, ...spanOf(item.dataset.s) })),
  }));
  const constructs = panes.flatMap((pane) => (pane.words ? [] : pane.items));
  /** @type {Item | undefined} */
  let current;
  let pinned = false;

  /** @type {(home: Pane, item?: Item) => void} */
  const light = (home, item) => {
    if (item === current) return;
    current = item;
    for (const lit of all(host, ".sb-lit, .sb-within")) lit.classList.remove("sb-lit", "sb-within");
    if (!item) return;
    // A line's number stands for all that starts on the line.
    const line = item.element.matches("td");
    const construct = (home.words && around(constructs, item)) || item;
    for (const pane of panes) {
      const [same, parts] = line
        ? [pane.items.filter(({ start }) => item.start <= start && start < item.end), []]
        : counterparts(pane, construct, item);
      for (const part of parts) part.element.classList.add("sb-within");
      for (const each of same) each.element.classList.add("sb-lit");
      if (pane !== home) reveal(pane.element, (same[0] ?? parts[0])?.element);
    }
  };

  for (const pane of panes.filter(({ items }) => items.length)) {
    /** @param {Event} event */
    const pointed = ({ target }) => {
      const element = target instanceof Element && target.closest("[data-s]");
      return pane.items.find((item) => item.element === element);
    };
    /** @param {number} by */
    const move = (by) => {
      const from = current ? pane.items.indexOf(current) : -1;
      light(pane, pane.items[Math.max(0, from + by)] ?? current);
      reveal(pane.element, current?.element);
    };
    pane.element.onmouseover = (event) => pinned || light(pane, pointed(event));
    pane.element.onmouseleave = () => pinned || light(pane);
    pane.element.onclick = (event) => {
      const item = pointed(event);
      pinned = Boolean(item) && !(pinned && item === current);
      light(pane, item);
    };
    onKeys(pane.element, {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      Escape: () => {
        pinned = false;
        light(pane);
      },
    });
  }
}
