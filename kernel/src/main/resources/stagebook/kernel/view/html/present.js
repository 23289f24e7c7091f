// Fills the screen with a view, and lets a presenter's clicker go through it.
import { all, scrolls } from "./dom.js";
import { make } from "./make.js";

const PRESENTING = `
.sb .sb-present { position: absolute; top: 0; right: 0; z-index: 3; min-height: 24px; padding: 0 0.7em; border: 1px solid var(--sb-rule); border-radius: 5px; background: var(--sb-paper); color: var(--sb-dim); font: inherit; cursor: pointer; }
.sb.sb-presenting { width: 100%; height: 100%; margin: 0; padding: 0; border: 0; overflow: hidden; background: var(--sb-paper); }
.sb.sb-presenting .sb-view { margin: 12px; }
.sb.sb-presenting .sb-bounds { max-height: var(--sb-window) !important; }
@media print { .sb .sb-present { display: none; } }`;
const MARGIN = 24;

// Rooms that a view may be drawn in before it is scaled up. One that fits none gets the usual one.
// A view that is stepped grows as it goes, so it gets no less than the small one.
const [TINY, SMALL, USUAL, LARGE] = [[320, 180], [673, 352], [820, 440], [1100, 600]];

/** @type {(root: Element, selector: string) => HTMLElement[]} */
const shown = (root, selector) => all(root, selector).filter((each) => each.checkVisibility());

/**
 * Chooses the largest zoom at which nothing scrolls.
 * @param {HTMLElement} root
 * @param {HTMLElement} frame
 */
function fill(root, frame) {
  const [width, height] = [root.clientWidth - MARGIN, root.clientHeight - MARGIN];
  /** @param {number[]} room */
  const zoomFor = ([wide, high]) => Math.max(1, Math.min(width / wide, height / high));
  /** @param {number} zoom */
  const fitsAt = (zoom) => {
    frame.style.zoom = String(zoom);
    frame.style.setProperty("--sb-window", `${Math.floor(height / zoom)}px`);
    return !all(root, "div, pre").some(scrolls);
  };
  const stepped = shown(frame, ".sb-controls").length;
  const smallest = zoomFor(stepped ? USUAL : LARGE);
  for (let zoom = zoomFor(stepped ? SMALL : TINY); zoom >= smallest; zoom *= 0.93) if (fitsAt(zoom)) return;
  // Panes that scroll are better than panes out of sight.
  fitsAt(smallest);
  const allPanesShown = !stepped && !scrolls(frame);
  fitsAt(zoomFor(USUAL));
  if (allPanesShown && scrolls(frame)) fitsAt(smallest);
}

/**
 * Takes a step if there are steps. Else it turns a page, and after the last, opens the next part.
 * @param {HTMLElement} frame
 * @param {1 | -1} way
 */
function advance(frame, way) {
  const [step] = shown(frame, `.sb-controls button[name=${way > 0 ? "forward" : "back"}]`);
  if (step) return step.click();
  const turned = [frame, ...shown(frame, "div")].filter(scrolls).some((box) => {
    const before = box.scrollTop;
    box.scrollTop += way * 0.8 * box.clientHeight;
    return box.scrollTop !== before;
  });
  const names = all(frame, ".sb-folds > details > summary");
  if (!turned) names[names.findIndex((name) => name.matches("[open] > *")) + way]?.click();
}

/**
 * @param {HTMLElement} root
 * @param {HTMLElement} frame
 */
export function offerPresenting(root, frame) {
  const button = make("button", { type: "button", class: "sb-present" }, "Present");
  const presenting = () => root.classList.contains("sb-presenting");
  const refill = () => presenting() && fill(root, frame);
  const resizes = new ResizeObserver(refill);

  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    // JupyterLab would act, unseen, on keys such as the B with which a clicker blanks the screen.
    if (event.target instanceof Element) event.target.toggleAttribute("data-lm-suppress-shortcuts", true);
    if (!root.contains(document.activeElement)) event.stopPropagation();
    if (event.key === "Escape") return leave();
    if (event.key !== "PageDown" && event.key !== "PageUp") return;
    event.preventDefault();
    event.stopPropagation();
    advance(frame, event.key === "PageDown" ? 1 : -1);
  };

  const enter = async () => {
    // The page keeps the view's room, so that it stands where it stood afterwards.
    root.parentElement?.style.setProperty("min-height", `${root.parentElement.offsetHeight}px`);
    root.classList.add("sb-presenting");
    button.textContent = "Close";
    try {
      await root.requestFullscreen();
    } catch {
      // A page in a frame, or on a phone, may have only its window.
      root.popover = "manual";
      root.showPopover();
    }
    resizes.observe(root);
    addEventListener("keydown", onKey, true);
    (shown(frame, ".sb-controls button[name=forward]")[0] ?? button).focus();
  };

  const leave = () => {
    if (!presenting()) return;
    removeEventListener("keydown", onKey, true);
    resizes.disconnect();
    if (document.fullscreenElement === root) document.exitFullscreen();
    root.popover = null;
    root.classList.remove("sb-presenting");
    root.parentElement?.style.removeProperty("min-height");
    frame.style.zoom = "";
    frame.style.removeProperty("--sb-window");
    button.textContent = "Present";
    for (const each of [document.body, ...all(root, "[data-lm-suppress-shortcuts]")]) each.removeAttribute("data-lm-suppress-shortcuts");
    button.focus({ preventScroll: true });
  };

  button.onclick = () => (presenting() ? leave() : enter());
  root.onfullscreenchange = () => document.fullscreenElement === root || leave();
  root.addEventListener("keydown", (event) => presenting() && event.stopPropagation());
  frame.addEventListener("toggle", refill, true);
  frame.before(make("style", {}, PRESENTING), button);
}
