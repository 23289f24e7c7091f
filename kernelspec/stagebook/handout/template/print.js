// Readies the page for paper, and puts it back afterwards.

// A4 less the margins in handout.css, which also fits US Letter.
const PRINTED_WIDTH = 670;

// A higher output would leave most of a page empty if it had to start a new one.
const HIGHEST_UNBROKEN = 600;

/** @type {(() => void)[]} */
const undo = [];

/** An answer that the reader has not opened is printed at the end, under a copy of its cell. */
function moveAnswers() {
  const places = document.querySelectorAll(".printed-answer");
  document.querySelectorAll("details.answer").forEach((answer, at) => {
    if (answer.matches("[open], .moved")) return;
    const content = [...answer.children].slice(1);
    places[at].append(...content);
    answer.classList.add("moved");
    places[at].classList.add("filled");
    undo.push(() => {
      answer.append(...content);
      answer.classList.remove("moved");
      places[at].classList.remove("filled");
    });
  });
}

function unfold() {
  for (const details of document.querySelectorAll("details:not([open], .answer)")) {
    details.toggleAttribute("open", true);
    undo.push(() => details.toggleAttribute("open", false));
  }
}

/**
 * An output that is wider than the paper is printed smaller. Left to itself, a browser would
 * shrink the whole handout, and then still cut the output off.
 * @param {HTMLElement} output
 */
function fit(output) {
  output.style.cssText = `width: ${PRINTED_WIDTH}px; font-size: 10pt; zoom: 1`;
  const widths = [...output.querySelectorAll("table")].map((table) => table.offsetWidth);
  const scale = PRINTED_WIDTH / Math.max(PRINTED_WIDTH, output.scrollWidth, ...widths);
  if (output.offsetHeight * scale > HIGHEST_UNBROKEN) output.closest(".jp-CodeCell, .printed-answer")?.classList.add("long");
  output.style.cssText = `--fit: ${scale}`;
}

/** The `@media print` rules, which do not apply yet when the browser announces a print. */
function printRules() {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  return rules.filter((rule) => rule instanceof CSSMediaRule).filter((rule) => rule.conditionText === "print");
}

function prepare() {
  moveAnswers();
  unfold();
  const rules = printRules();
  for (const rule of rules) rule.media.mediaText = "all";
  for (const output of document.querySelectorAll(".jp-RenderedHTML")) {
    if (output instanceof HTMLElement) fit(output);
  }
  for (const rule of rules) rule.media.mediaText = "print";
}

function restore() {
  for (const step of undo.splice(0)) step();
}

// The browser counts the pages right after this, and drops what any later change would add.
// Waiting for the load lets the views, which listen too, ready themselves first.
addEventListener("load", () => addEventListener("beforeprint", prepare));
addEventListener("afterprint", restore);
