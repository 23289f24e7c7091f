// What every view can do, whatever it shows.
import { all, reveal, scrolls } from "./dom.js";
import { presentButton } from "./present.js";
import { offerTips } from "./tips.js";

/** @param {HTMLElement} host */
export function start(host) {
  const [frame] = all(host, ".sb-frame");
  frame.before(presentButton(/** @type {HTMLElement} */ (host.parentElement), frame));
  const markTips = offerTips(host);

  // The keyboard must reach whatever scrolls, and what does depends on the room and on the step.
  let waiting = 0;
  const review = () => {
    waiting ||= requestAnimationFrame(() => {
      waiting = 0;
      for (const box of all(host, "div:not([tabindex]), pre:not([tabindex])").filter(scrolls)) {
        box.tabIndex = 0;
        reveal(box, box.querySelector(":scope > table .sb-hottest"));
      }
      markTips();
    });
  };
  new ResizeObserver(review).observe(frame);
  for (const type of ["toggle", "click", "input", "keyup"]) frame.addEventListener(type, review, true);

  // One part of a program is open at a time.
  for (const name of all(frame, ".sb-folds > details > summary")) {
    name.onclick = (event) => {
      event.preventDefault();
      for (const fold of name.closest(".sb-folds")?.children ?? []) fold.toggleAttribute("open", fold === name.parentElement);
    };
  }
}
