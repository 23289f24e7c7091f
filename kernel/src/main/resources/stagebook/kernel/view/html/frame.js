// What every view can do, whatever it shows.
import { all, reveal, scrolls, whenChanged } from "./dom.js";
import { offerPresenting } from "./present.js";

/** @param {HTMLElement} host */
export function start(host) {
  offerPresenting(/** @type {HTMLElement} */ (host.parentElement), all(host, ".sb-bounds")[0]);

  // The keyboard must reach whatever scrolls, and what does depends on the room and on the step.
  whenChanged(host, () => {
    for (const box of all(host, ":is(div, pre):not([tabindex])").filter(scrolls)) {
      box.tabIndex = 0;
      reveal(box, box.querySelector(":scope > table .sb-hottest"));
    }
  });
}
