// An output that is wider than the paper is printed smaller. Left to itself, a browser would
// shrink the whole handout, and then still cut the output off.

// A4 less the margins in handout.css, which also fits US Letter.
const PRINTED_WIDTH = 670;

/** @param {HTMLElement} output */
function fit(output) {
  output.style.cssText = `width: ${PRINTED_WIDTH}px; font-size: 10pt`;
  const widths = [...output.querySelectorAll("table")].map((table) => table.offsetWidth);
  output.style.cssText = `--fit: ${PRINTED_WIDTH / Math.max(PRINTED_WIDTH, ...widths)}`;
}

addEventListener("beforeprint", () => {
  for (const output of document.querySelectorAll(".jp-RenderedHTML")) {
    if (output instanceof HTMLElement) fit(output);
  }
});
