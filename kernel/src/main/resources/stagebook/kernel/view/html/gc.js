// %gc: steps through the collection that is chosen in the table or the chart.
import { controls } from "./controls.js";
import { all, reveal } from "./dom.js";
import { heapPanes } from "./heap-panes.js";
import { POINTERS, stateAfter } from "./heap-state.js";
import { make } from "./make.js";
import { unpacked } from "./packed.js";
import { paperTable } from "./paper.js";

/** @import { Part, Scene, Site, Step } from "./heap-state.js" */
/** @typedef {{number: number, scene: Scene, steps: Step[], partsAfter: Part[]}} Playback */

/** @param {Step} step */
const placesOf = ({ pointers }) => POINTERS.filter((name) => name in pointers).map((name) => `${name} = ${pointers[name]}`).join(", ");

/**
 * @param {Playback} playback
 * @param {ReturnType<typeof heapPanes>} picture
 */
function stepperOf({ number, scene, steps, partsAfter }, { panes, load, show }) {
  const last = steps.length - 1;
  const story = make("div", { class: "sb-story", "aria-live": "polite" });
  const stepper = make("div", { class: "sb-collection" });

  /** @param {number} at */
  const showStep = (at) => {
    const { phase, sentence } = steps[at];
    story.replaceChildren(make("b", {}, phase), sentence, " ", make("span", { class: "sb-code" }, placesOf(steps[at])));
    show({ ...stateAfter(scene, steps.slice(0, at + 1)), parts: at === last && phase === "done" ? partsAfter : scene.parts });
  };

  /** @param {number} at */
  const endOfPhase = (at) => {
    let end = Math.min(last, at + 1);
    while (end < last && steps[end + 1].phase === steps[end].phase) end++;
    return end;
  };

  const { bar } = controls(stepper, {
    last,
    show: showStep,
    moves: [{ name: "phase", label: "Phase", key: "o", tip: "Go to the end of this phase, or of the next (O)", to: endOfPhase }],
    describe: (at) => `${at.toLocaleString("en")} of ${last.toLocaleString("en")}`,
  });
  stepper.append(bar, story, panes);
  load(scene, steps);
  const paper = paperTable({
    headings: ["step", "phase", "what happened"],
    count: steps.length,
    opensAt: 0,
    cellsOf: (at) => [at.toLocaleString("en"), steps[at].phase, steps[at].sentence],
  });
  paper.querySelector("table")?.prepend(make("caption", {}, `The steps of collection ${number}`));
  return { stepper, paper, bar, showStep };
}

/** @param {HTMLElement} host */
export async function start(host) {
  const [holder] = all(host, "[data-collections]");
  /** @type {{playbacks: Playback[], sites: Site[]}} */
  const { playbacks, sites } = await unpacked(holder.dataset.collections ?? "");
  const picture = heapPanes(sites, () => {});
  const events = all(host, "[data-event]");
  const [table] = all(host, ".sb-rows");
  const choice = make("select", { "aria-label": "Collection" }, ...playbacks.map(({ number }) => make("option", {}, `Collection ${number}`)));
  const refusal = make("p", { class: "sb-note" });

  /** @param {number} number */
  function open(number) {
    const index = number - playbacks[0].number;
    if (!playbacks[index]) {
      refusal.textContent = `This view holds the steps of collections ${playbacks[0].number} to ${playbacks.at(-1)?.number}. Give --collection ${number} for those of that one.`;
      holder.prepend(refusal);
      return;
    }
    const focused = document.activeElement === choice;
    const { stepper, paper, bar, showStep } = stepperOf(playbacks[index], picture);
    choice.selectedIndex = index;
    bar.prepend(choice);
    holder.replaceChildren(stepper, paper);
    events.forEach((event) => event.classList.toggle("sb-chosen", Number(event.dataset.event) === number));
    reveal(table, table.querySelector(".sb-chosen"));
    showStep(0);
    return focused ? choice : stepper;
  }

  /** @param {number} number */
  const choose = (number) => open(number)?.focus({ preventScroll: true });
  for (const event of events) {
    event.classList.add("sb-choosable");
    event.onclick = () => choose(Number(event.dataset.event));
  }
  choice.onchange = () => choose(playbacks[choice.selectedIndex].number);
  all(host, ".sb-plain")[0].remove();
  open(playbacks[0].number);
}
