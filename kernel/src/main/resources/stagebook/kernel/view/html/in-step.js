// As a reader scrolls the source, the other panes go to what comes from its first line in sight.
import { all } from "./dom.js";
import { spanOf } from "./span.js";

/** @type {(element: HTMLElement) => number} */
const topOf = (element) => element.getBoundingClientRect().top;

/** @param {HTMLElement} host */
export function start(host) {
  const [source] = all(host, ".sb-source");
  const others = all(host, "[data-pane]").filter((pane) => pane !== source);
  source.onscroll = () => {
    // Pointing at another pane scrolls the source too, and that pane must then keep still.
    if (!source.matches(":hover, :focus-within") || others.some((pane) => pane.matches(":hover"))) return;
    const line = all(source, "[data-s]").find((word) => topOf(word) >= topOf(source));
    const from = spanOf(line?.dataset.s).start;
    for (const pane of others) {
      const first = all(pane, "[data-s]").find((item) => spanOf(item.dataset.s).start >= from);
      if (line && first) pane.scrollTop += (topOf(first) - topOf(pane)) / (pane.currentCSSZoom ?? 1);
    }
  };
}
