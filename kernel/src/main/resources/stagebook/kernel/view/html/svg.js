// What the picture of memory is drawn with. Its type is monospaced, so no font is needed to measure it.

/** The height of one word, in the picture's pixels. */
export const ROW = 16;
export const PAD = 5;
/** The width of a character. */
export const LETTER = 7.25;
/** The room for one is always left, since a bar that came and went would change the layout. */
export const SCROLL_BAR = 12;
/** The width to draw for while an output is hidden, and so has none. */
export const USUAL_WIDTH = 700;

/**
 * A new SVG element. Strings among its children are text, never markup.
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  // The parser knows SVG's namespace, so that no output has to hold its URL.
  svgNamespace ??= new DOMParser().parseFromString("<svg>", "text/html").body.children[0].namespaceURI;
  const element = /** @type {SVGElement} */ (document.createElementNS(svgNamespace, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @type {string | null} */
let svgNamespace = null;

/**
 * Shortens a text, but never within a number, whose start would pass for another.
 * @param {string} text
 * @param {number} most how many characters there is room for
 */
export function clipped(text, most) {
  return text.length <= most ? text : `${text.slice(0, Math.max(0, Math.floor(most) - 1)).replace(/[-@]?\d+$/, "")}…`;
}
