// The stepper: source, code and state at any step of a recorded run.
import { controls } from "./controls.js";
import { all } from "./dom.js";
import { spanOf } from "./span.js";
import { following } from "./follow.js";
import { make } from "./make.js";
import { memoryPane } from "./memory-pane.js";
import { longMoves, nextExecution, stopsOf, visitsOf } from "./moves.js";
import { paperTable } from "./paper.js";
import { unpack } from "./recording.js";
import { keepInSight } from "./sight.js";
import { outputPane, statePanes } from "./state.js";
import { storyOf } from "./story.js";
import { changesOf } from "./variables.js";

/** @import { Recording } from "./recording.js" */
/** @import { Rows, Steps } from "./moves.js" */

/** A run with no picture of memory is as high as its longest pane, within these bounds and the window's. */
const LEAST_ROWS = 16;
const MOST_ROWS = 28;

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
 * Points at the rows of a step and of the one after it.
 * @param {Rows} rows
 * @param {number} at
 * @param {boolean} ahead whether the next row matters more, as where the stepper opens before a line
 */
function point(rows, at, ahead) {
  const now = at ? rows[at] : undefined;
  now?.classList.add("sb-now");
  rows[at + 1]?.classList.add("sb-next");
  const shown = now ?? rows[at + 1];
  const pane = shown?.closest(".sb-scroll");
  if (pane instanceof HTMLElement) keepInSight(pane, [shown, shown?.querySelector(".sb-lit"), ahead ? rows[at + 1] : null]);
}

/**
 * Lights the words of a line that lie in a span.
 * @param {HTMLElement | undefined} line
 * @param {{start: number, end: number}} span
 */
function lightWords(line, span) {
  for (const word of line ? all(line, "td > [data-s]") : []) {
    const { start, end } = spanOf(word.dataset.s);
    word.classList.toggle("sb-lit", span.start <= start && end <= span.end);
  }
}

/**
 * @param {Recording} recording
 * @param {Rows} lines
 */
function printedSteps({ steps, skipped, opensAt, output, machine }, lines) {
  return paperTable({
    headings: ["step", "line", machine ? "instruction" : "node", "what happened", ...(output ? ["output"] : [])],
    count: steps.length - 1,
    opensAt,
    cellsOf(index) {
      const { action, sentence, printed } = steps[index + 1];
      return [(skipped + index + 1).toLocaleString("en"), lines[index + 1]?.firstChild?.textContent ?? "", action, sentence, printed.trimEnd()];
    },
  });
}

/** @param {HTMLElement} host */
export async function start(host) {
  const [holder] = all(host, "[data-recording]");
  const recording = await unpack(holder.dataset.recording ?? "");
  const { steps, kinds, skipped, total, ending, opensAt } = recording;
  const last = steps.length - 1;

  // Html.java made this markup, and escaped the user's text in it.
  holder.innerHTML = recording.panes;
  const [panes] = all(holder, ".sb-panes");
  const pictured = kinds.has("frame") || kinds.has("object");
  const rows = pictured ? MOST_ROWS : Math.max(LEAST_ROWS, ...all(panes, "tbody").map((body) => body.childElementCount));
  host.style.setProperty("--sb-rows", String(Math.min(MOST_ROWS, rows)));
  const lines = linesOf(panes, steps);
  const instructions = instructionsOf(panes, steps);
  const stops = stopsOf(lines, steps);
  const visits = visitsOf(steps, stops);
  const changes = changesOf(recording);

  const tools = make("div", { class: "sb-tools" });
  const byLine = make("input", { type: "checkbox" });
  const follow = following(host, changes.byVariable, tools, () => go(position()));
  const { story, tell } = storyOf(recording, changes.byStep);
  const output = outputPane(recording);
  const state = pictured ? memoryPane(host, recording, follow.attentionAt) : statePanes(recording, follow.attentionAt);
  const [source, ...code] = panes.children;
  panes.classList.toggle("sb-heaped", kinds.has("object"));
  panes.append(make("div", { class: "sb-program" }, source, make("div", { class: "sb-sidelines" }, ...code, ...output.boxes)), state.box);
  for (const pane of all(panes, ".sb-scroll")) pane.tabIndex = 0;
  let shown = () => {};

  /** @type {(at: number, move?: string) => void} */
  function show(at, move) {
    // A move by line shows all that the line has done.
    const wholeLine = (byLine.checked || Boolean(move?.endsWith("-line"))) && visits.isEnd(at);
    const since = wholeLine ? visits.stride(at, -1) : Math.max(0, at - 1);
    for (const old of all(panes, ".sb-now, .sb-next, .sb-lit")) old.classList.remove("sb-now", "sb-next", "sb-lit");
    if (at && lines[at]) instructions[at]?.classList.add("sb-lit");
    if (at && !wholeLine) lightWords(lines[at], steps[at]);
    tell(at, since, wholeLine ? ((stops.slice(since + 1, at + 1).findLast(Boolean) ?? lines[at])?.firstChild?.textContent ?? "") : undefined);
    const names = new Set([lines[at], lines[at + 1]].flatMap((line) => line?.lastChild?.textContent?.match(/\w+/g) ?? []));
    shown = () => {
      state.show(at, since, names);
      output.show(at, since);
      point(lines, at, at === opensAt);
      point(instructions, at, false);
    };
    shown();
  }

  const { bar, go, position } = controls(host, {
    last,
    show,
    stride: (at, way) => (byLine.checked ? visits.stride(at, way) : at + way),
    moves: [
      { name: "last-line", label: "← Line", key: "k", tip: "Go back a line (K)", home: tools, to: (at) => visits.stride(at, -1) },
      { name: "next-line", label: "Line →", key: "j", tip: "Run a line, going into any call (J)", home: tools, to: (at) => visits.stride(at, 1) },
      ...longMoves(steps, lines, stops),
      ...follow.moves,
    ],
    keys: { l: () => byLine.click() },
    describe: (at) => `step ${Math.min(total, skipped + at).toLocaleString("en")} of ${total.toLocaleString("en")}`,
  });
  byLine.onchange = () => go(position());
  bar.querySelector("[name=forward]")?.after(make("label", { title: "Have Forward, Back, Play and a clicker take whole lines (L)" }, byLine, "by line"));
  tools.querySelector("[name=last-change]")?.before(...follow.choice);
  panes.onclick = ({ target }) => {
    const row = target instanceof Element && target.closest("[data-line], [data-instruction]");
    if (row) go(nextExecution(row.matches("[data-line]") ? stops : instructions, row, position()));
  };

  const [title] = all(host, ":scope > .sb-title");
  title.style.setProperty("--sb-characters", String(title.textContent?.length));
  title.append(tools);
  holder.prepend(bar, story);
  holder.append(make("div", { class: "sb-legend" }, "► has just run, ▷ runs next. Click a line to go to its next execution, or a variable to follow it."));
  const paper = printedSteps(recording, lines);
  if (skipped + last >= total) paper.append(make("div", {}, ending));
  all(host, ":scope > .sb-table")[0].replaceWith(paper);
  host.classList.add("sb-running");
  go(opensAt);
  new ResizeObserver(() => requestAnimationFrame(() => shown())).observe(panes);
}
