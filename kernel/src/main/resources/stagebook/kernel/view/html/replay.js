// Steps through the rows of a table, and moves its scenes. The table is whole until the first step.
import { controls } from "./controls.js";
import { all } from "./dom.js";
import { make } from "./make.js";
import { caption, drawing } from "./replay-scenes.js";

/** The least width of a table that stands next to a picture. */
const TABLE_WIDTH = 270;
const HIGH_PICTURE = 280;

/** @param {HTMLElement} host */
export function start(host) {
  const [pane] = all(host, ".sb-table");
  const [head] = all(pane, "thead");
  const rows = all(pane, "tbody tr:not(.sb-wide)");
  if (!rows.length) return;
  const pictures = all(host, ".sb-picture svg").map((picture) => ["width", "height"].map((side) => Number(picture.getAttribute(side))));
  const scenes = [...all(host, ".sb-drawing").map(drawing), ...all(host, ".sb-caption").map(caption)];
  const pictured = make("input", { type: "checkbox", checked: "" });

  /** @param {number} at */
  const show = (at) => {
    rows.forEach((row, index) => row.classList.toggle("sb-now", index === at - 1));
    for (const scene of scenes) scene(at);
    const row = rows[Math.max(0, at - 1)];
    // The row stands at the foot, under those that led to it, unless it is too high for that.
    const top = row.offsetTop - head.offsetHeight;
    const least = Math.min(top, row.offsetTop + row.offsetHeight - pane.clientHeight + 2);
    if (pane.scrollTop < least || pane.scrollTop > top) pane.scrollTop = least;
  };

  const { bar, go, position } = controls(host, {
    last: rows.length,
    moves: [],
    describe: (at) => (at ? `step ${at} of ${rows.length}` : `${rows.length} step${rows.length > 1 ? "s" : ""}`),
    show,
  });

  // A lone picture that is narrow and high stands next to the table, if that leaves the rows whole.
  const arrange = () => {
    const [width, height] = pictures[0] ?? [0, 0];
    const count = all(host, ".sb-lines > *, .sb-scenes > *").length;
    const wanted = pictured.checked && count > 0;
    /** @param {boolean} nextTo */
    const place = (nextTo) => {
      host.classList.toggle("sb-next-to", wanted && nextTo);
      host.classList.toggle("sb-over", wanted && !nextTo);
    };
    place(count === 1 && height > HIGH_PICTURE && host.clientWidth - width > TABLE_WIDTH);
    if (pane.scrollWidth > pane.clientWidth) place(false);
    host.style.setProperty("--sb-tallest", `${head.offsetHeight + Math.max(...rows.map((row) => row.offsetHeight)) + 2}px`);
    show(position());
  };

  rows.forEach((row, index) => (row.onclick = () => go(index + 1)));
  pictured.onchange = arrange;
  const [title] = all(host, ".sb-title");
  if (scenes.length) title.append(make("label", {}, pictured, " picture"));
  title.after(bar);
  host.classList.add("sb-live");
  arrange();
  // Not at once, since arranging changes the size that is observed.
  new ResizeObserver(() => requestAnimationFrame(arrange)).observe(host);
}
