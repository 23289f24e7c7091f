// Keeps what matters in sight, on a screen and on paper.

/** @typedef {{top: number, bottom: number}} Stretch */

/** A4 and US Letter, less their margins. */
const PAPER_WIDTH = 660;
/** How much is kept in sight above and below a row, where there is room. */
const CONTEXT = 36;

/**
 * Where a window starts once it has moved, no further than it must, to each stretch in turn.
 * @param {number} start
 * @param {number} size
 * @param {Stretch[]} stretches the one that matters most comes last
 */
export function scrolledTo(start, size, stretches) {
  return stretches.reduce((at, { top, bottom }) => Math.max(Math.min(at, top), bottom - size), start);
}

/**
 * Scrolls a pane, and never the page, to some elements.
 * @param {HTMLElement} pane
 * @param {(Element | null | undefined)[]} elements the one that matters most comes last
 */
export function keepInSight(pane, elements) {
  const outer = pane.getBoundingClientRect();
  const zoom = outer.height / pane.offsetHeight;
  if (!zoom) return;
  const { scrollTop, scrollLeft, clientHeight, clientWidth, clientTop } = pane;
  const boxes = elements.flatMap((element) => element?.getBoundingClientRect() ?? []);
  const rows = boxes.map((box) => {
    const [top, bottom] = [box.top, box.bottom].map((y) => (y - outer.top) / zoom + scrollTop - clientTop);
    const spare = Math.max(0, (clientHeight - bottom + top) / 2);
    // What comes from afar lands in the middle.
    const margin = boxes[0] === box && (bottom < scrollTop || top > scrollTop + clientHeight) ? spare : Math.min(boxes[0] === box ? CONTEXT : 1, spare);
    return { top: top - margin, bottom: bottom + margin };
  });
  const columns = boxes.map(({ left, right }) => ({ top: (left - outer.left) / zoom + scrollLeft, bottom: (right - outer.left) / zoom + scrollLeft }));
  pane.scrollTo(scrolledTo(scrollLeft, clientWidth, columns.filter(({ top, bottom }) => bottom - top <= clientWidth)), scrolledTo(scrollTop, clientHeight, rows));
}

/**
 * Has a picture drawn again when its element's size changes, and for paper, where it would otherwise shrink.
 * @param {HTMLElement} element
 * @param {(width: number) => void} draw
 */
export function drawToFit(element, draw) {
  const redraw = () => element.offsetWidth && draw(element.offsetWidth);
  const forPaper = () => draw(PAPER_WIDTH);
  new ResizeObserver(() => {
    // The page outlives its outputs, and must let go of one that has left it.
    const listen = element.isConnected ? addEventListener : removeEventListener;
    listen("beforeprint", forPaper);
    listen("afterprint", redraw);
    requestAnimationFrame(redraw);
  }).observe(element);
}
