// The stepper: source, code and state at any step of a recorded run.
import { controls } from "./controls.js";
import { all, reveal, spanOf } from "./dom.js";
import { make } from "./make.js";
import { memoryPane } from "./memory-pane.js";
import { unpack } from "./recording.js";
import { outputPane, statePanes } from "./state.js";

/** @import { Recording } from "./recording.js" */
/** @typedef {Recording["steps"]} Steps */
/** @typedef {(HTMLElement | undefined)[]} Rows the row of each step, where it has one */

const ROW_HEIGHT_EM = 1.45;
const LEAST_ROWS = 14;
const MOST_ROWS = 24;
/** A longer story takes two lines on a narrow page, which then keeps room for two at every step. */
const ONE_LINE = 85;

/**
 * The source line on which each step starts.
 * @param {HTMLElement} panes
 * @param {Steps} steps
 * @returns {Rows}
 */
function linesOf(panes, steps) {
  const lines = all(panes, "[data-line]").map((row) => ({ row, ...spanOf(row.dataset.line) }));
  const starts = [...new Set(steps.map(({ start }) => start))];
  const rows = new Map(starts.map((at) => [at, lines.find(({ start, end }) => start <= at && at <= end)?.row]));
  return steps.map(({ start }) => rows.get(start));
}

/**
 * @param {HTMLElement} panes
 * @param {Steps} steps
 * @returns {Rows}
 */
function instructionsOf(panes, steps) {
  const rows = new Map(all(panes, "[data-instruction]").map((row) => [Number(row.dataset.instruction), row]));
  return steps.map(({ instruction }) => rows.get(instruction));
}

/**
 * The lines at which moves stop. A visit to a line is left out if it only tidies up after a longer
 * construct that starts there, as when a loop drops its body's value.
 * @param {Rows} lines
 * @param {Steps} steps
 * @returns {Rows}
 */
function stopsOf(lines, steps) {
  const within = steps.map(({ end }, at) => end <= spanOf(lines[at]?.dataset.line).end);
  const working = new Set(lines.filter((_, at) => within[at]));
  for (let at = steps.length - 2; at >= 0; at--) within[at] ||= within[at + 1] && lines[at] === lines[at + 1];
  return lines.map((line, at) => (within[at] || !working.has(line) ? line : undefined));
}

/**
 * The moves that follow the program's structure.
 * @param {Steps} steps
 * @param {Rows} lines
 * @param {Rows} stops
 * @returns {import("./controls.js").Move[]}
 */
function longMoves(steps, lines, stops) {
  /** @type {(at: number, test: (step: number) => boolean) => number} */
  const firstAfter = (at, test) => {
    let step = at + 1;
    while (step < steps.length - 1 && !test(step)) step++;
    return step;
  };
  // A machine's call and return instructions belong to the call that was active before them.
  /** @param {number} at */
  const level = (at) => steps[at && steps[at].instruction >= 0 ? at - 1 : at].depth;
  /** @param {number} at */
  const over = (at) => {
    // A tail call is passed like any other, though what it calls is no deeper.
    let replaced = false;
    return firstAfter(at, (step) => {
      if (steps[step].flow === "raise" && steps[step].depth <= level(at)) return true;
      const entered = steps[step].instruction >= 0 ? step - 1 : step;
      replaced ||= steps[entered].flow === "tail_call" && steps[entered].depth === level(at);
      const leaves = level(step) < level(at) || (level(step) === level(at) && !replaced && lines[step] !== lines[at]);
      return Boolean(stops[step]) && (!lines[at] || leaves);
    });
  };
  /** @param {number} at */
  const out = (at) => (steps[at].depth ? firstAfter(at, (step) => steps[step].depth < steps[at].depth) : at);
  return [
    { name: "over", label: "Over", key: "o", tip: "Go on to the next line, over any calls (O)", to: over },
    { name: "out", label: "Out", key: "u", tip: "Go on until this call has returned or is abandoned (U)", to: out },
  ];
}

/**
 * The next step that comes to a row, from the start again if there is none; else `at`.
 * @param {Rows} rows
 * @param {Element} row
 * @param {number} at
 */
function nextExecution(rows, row, at) {
  const arrivals = rows.flatMap((each, step) => (each === row && (step < 2 || rows[step - 1] !== row) && step ? step : []));
  return arrivals.find((step) => step > at) ?? arrivals[0] ?? at;
}

/**
 * Points at the rows of a step and of the one after it.
 * @param {Rows} rows
 * @param {number} at
 */
function point(rows, at) {
  const now = at ? rows[at] : undefined;
  now?.classList.add("sb-now");
  rows[at + 1]?.classList.add("sb-next");
  const shown = now ?? rows[at + 1];
  const pane = shown?.closest(".sb-scroll");
  if (pane) reveal(pane, shown);
}

/**
 * Adds the panes for the state. A picture of memory stands beside all the others, or under them.
 * @param {HTMLElement} panes
 * @param {Recording} recording
 * @param {HTMLElement[]} output
 */
function addState(panes, recording, output) {
  if (!recording.kinds.has("frame") && !recording.kinds.has("object")) {
    const { columns, show } = statePanes(recording, output);
    panes.append(...columns);
    return show;
  }
  const { box, show } = memoryPane(recording);
  const [source, ...code] = panes.children;
  panes.classList.add("sb-pictured");
  panes.classList.toggle("sb-heaped", recording.kinds.has("object"));
  panes.append(make("div", { class: "sb-program" }, source, make("div", { class: "sb-sidelines" }, ...code, ...output)), box);
  return show;
}

/** @param {HTMLElement} host */
export async function start(host) {
  const [holder] = all(host, "[data-recording]");
  const recording = await unpack(holder.dataset.recording ?? "");
  const { steps, skipped, total, ending } = recording;
  const last = steps.length - 1;

  // Html.java made this markup, and escaped the user's text in it.
  holder.innerHTML = recording.panes;
  const [panes] = all(holder, ".sb-panes");
  const height = Math.max(...all(panes, "tbody").map((body) => body.childElementCount));
  panes.style.setProperty("--sb-height", `${3 + ROW_HEIGHT_EM * Math.min(MOST_ROWS, Math.max(LEAST_ROWS, height))}em`);
  const lines = linesOf(panes, steps);
  const instructions = instructionsOf(panes, steps);
  const stops = stopsOf(lines, steps);
  const output = outputPane(recording);
  const showState = addState(panes, recording, output.boxes);
  const story = make("div", { class: "sb-story", "aria-live": "polite" });
  story.classList.toggle("sb-wordy", steps.some(({ action, sentence }) => action.length + sentence.length > ONE_LINE));

  /** @param {number} at */
  function show(at) {
    const step = steps[at];
    for (const old of all(panes, ".sb-now, .sb-next, .sb-lit")) old.classList.remove("sb-now", "sb-next", "sb-lit");
    point(lines, at);
    point(instructions, at);
    const line = lines[at];
    if (at && line) {
      instructions[at]?.classList.add("sb-lit");
      for (const word of all(line, "td > [data-s]")) {
        const { start, end } = spanOf(word.dataset.s);
        word.classList.toggle("sb-lit", step.start <= start && end <= step.end);
      }
    }
    const opening = skipped ? "The recording starts here." : "Nothing has run yet.";
    const closing = at === last && skipped + last >= total ? ` ${ending}` : "";
    story.replaceChildren(make("b", {}, at ? step.action : ""), (at ? step.sentence : opening) + closing);
    output.show(at);
    showState(at);
  }

  const { bar, go, position } = controls(host, {
    last,
    show,
    moves: longMoves(steps, lines, stops),
    describe: (at) => `step ${Math.min(total, skipped + at).toLocaleString("en")} of ${total.toLocaleString("en")}`,
  });
  panes.onclick = ({ target }) => {
    const row = target instanceof Element && target.closest("[data-line], [data-instruction]");
    if (row) go(nextExecution(row.matches("[data-line]") ? stops : instructions, row, position()));
  };
  holder.prepend(bar, story);
  holder.append(make("div", { class: "sb-legend" }, "► has just run, ▷ runs next. Click a line to go to its next execution."));
  all(host, ":scope > .sb-table")[0].remove();
  show(0);
}
