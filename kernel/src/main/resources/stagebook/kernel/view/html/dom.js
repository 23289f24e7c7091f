/**
 * @param {Element} root
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
export function all(root, selector) {
  return Array.from(root.querySelectorAll(selector));
}

/**
 * Scrolls a pane, and never the page, so that an element in it can be seen.
 * @param {Element} pane
 * @param {Element | null | undefined} element
 */
export function reveal(pane, element) {
  if (!element) return;
  const outer = pane.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom - inner.height) {
    pane.scrollTop += (inner.top - outer.top - outer.height / 3) / (pane.currentCSSZoom ?? 1);
  }
}

/**
 * Whether a box has more in it than it shows.
 * @param {Element} box
 */
export function scrolls(box) {
  const overflows = box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
  return overflows && /auto|scroll/.test(getComputedStyle(box).overflow);
}

/**
 * Calls `review` soon after a view has got its size, and after whatever a reader does in it.
 * @param {Element} host
 * @param {() => void} review
 */
export function whenChanged(host, review) {
  let waiting = 0;
  const soon = () => {
    cancelAnimationFrame(waiting);
    waiting = requestAnimationFrame(review);
  };
  new ResizeObserver(soon).observe(host);
  for (const type of ["toggle", "click", "input", "keyup"]) host.addEventListener(type, soon, true);
}
