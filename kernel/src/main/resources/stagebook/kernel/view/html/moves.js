// The stepper's moves that follow the program's structure: by line, over a call and out of one.
import { spanOf } from "./span.js";

/** @typedef {import("./recording.js").Recording["steps"]} Steps */
/** @typedef {(HTMLElement | undefined)[]} Rows the row of each step, where it has one */

/**
 * The lines at which moves stop. A visit to a line is left out if it only tidies up after a longer
 * construct that starts there, as when a loop drops its body's value.
 * @param {Rows} lines
 * @param {Steps} steps
 * @returns {Rows}
 */
export function stopsOf(lines, steps) {
  const within = steps.map(({ end }, at) => end <= spanOf(lines[at]?.dataset.line).end);
  const working = new Set(lines.filter((_, at) => within[at]));
  for (let at = steps.length - 2; at >= 0; at--) within[at] ||= within[at + 1] && lines[at] === lines[at + 1];
  return lines.map((line, at) => (within[at] || !working.has(line) ? line : undefined));
}

/**
 * Over and Out.
 * @param {Steps} steps
 * @param {Rows} lines
 * @param {Rows} stops
 * @returns {import("./controls.js").Move[]}
 */
export function longMoves(steps, lines, stops) {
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
export function nextExecution(rows, row, at) {
  const arrivals = rows.flatMap((each, step) => (each === row && (step < 2 || rows[step - 1] !== row) && step ? step : []));
  return arrivals.find((step) => step > at) ?? arrivals[0] ?? at;
}

/**
 * Cuts a run into visits to lines. One ends where the run goes to another line, calls, raises or jumps back.
 * @param {Steps} steps
 * @param {Rows} stops
 */
export function visitsOf(steps, stops) {
  const working = stops.flatMap((line, at) => (at && line ? at : []));
  let worked = false;
  const ends = working.filter((at, index) => {
    const next = working[index + 1];
    const back = steps[at].instruction >= 0 && steps[next]?.instruction <= steps[at].instruction;
    // The jump that closes a longer loop is one visit with the test that it leads to.
    worked ||= steps[at].end <= spanOf(stops[at]?.dataset.line).end;
    const over = stops[next] !== stops[at] || (back && (worked || steps[at].flow !== "jump")) || ["call", "tail_call", "raise"].includes(steps[at].flow);
    worked &&= !over;
    return over;
  });
  return {
    /** @type {(at: number, way: number) => number} the end of the next visit, or for -1 of the one before */
    stride: (at, way) => (way > 0 ? (ends.find((end) => end > at) ?? steps.length - 1) : (ends.findLast((end) => end < at) ?? 0)),
    /** @param {number} at */
    isEnd: (at) => ends.includes(at) || at === steps.length - 1,
  };
}
