// Steps through the rows of a table. It is whole until the first step; then the rows to come fade.
import { controls } from "./controls.js";
import { all, reveal } from "./dom.js";

/** @param {HTMLElement} host */
export function start(host) {
  const [pane] = all(host, ".sb-table");
  const rows = all(pane, "tbody tr:not(.sb-wide)");
  if (rows.length < 2) return;
  const { bar, go } = controls(host, {
    last: rows.length,
    moves: [],
    describe: (at) => (at ? `step ${at} of ${rows.length}` : `${rows.length} steps`),
    show(at) {
      rows.forEach((row, index) => row.classList.toggle("sb-now", index === at - 1));
      reveal(pane, rows[Math.max(0, at - 1)]);
    },
  });
  rows.forEach((row, index) => (row.onclick = () => go(index + 1)));
  pane.before(bar);
}
