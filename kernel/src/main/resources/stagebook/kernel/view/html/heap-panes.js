// A heap as a graph and as a strip of words. Pointing at an object lights it in both, and names its source.
import { all } from "./dom.js";
import { onKeys } from "./keys.js";
import { heapGraph } from "./heap-graph.js";
import { graphLayout } from "./heap-layout.js";
import { addressDigits, pointee, stateAfter, textOf } from "./heap-state.js";
import { stripOf } from "./heap-strip.js";
import { make } from "./make.js";
import { drawToFit, keepInSight } from "./sight.js";
import { SCROLL_BAR, USUAL_WIDTH } from "./svg.js";

/** @import { HeapState, Scene, Site, Step, Thing } from "./heap-state.js" */

const MOST_BOXES = 400;

/** @type {(thing: Thing, site: Site) => (string | Node)[]} */
function described({ address, size, live, freed, count, remembered }, { title, place, text }) {
  const facts = [`${size} word${size > 1 ? "s" : ""}`, freed ? "freed" : live ? "live" : "garbage"];
  if (count >= 0 && !freed) facts.push(`count ${count}`);
  if (remembered) facts.push("remembered");
  return [make("b", {}, `@${address} ${title}`), `: ${facts.join(", ")}; from ${place} `, make("span", { class: "sb-code" }, text)];
}

/**
 * What the looks in some states mean.
 * @param {HeapState[]} states
 * @param {Step[]} steps
 */
function keyOf([first, last], steps) {
  const does = (/** @type {string} */ name) => steps.some(({ actions }) => actions.some(([each]) => each === name));
  /** @type {[boolean, string, string][]} */
  const entries = [
    [first.roots.length > 0, "sb-root", "root"],
    [true, "sb-live", "live"],
    [true, "sb-garbage", "garbage"],
    [does("mark"), "sb-live sb-kept", "✓ marked"],
    [last.things.some(({ moved }) => moved), "sb-live sb-kept", "copied"],
    [does("move"), "sb-stale sb-forward", "→ forwarded"],
    [does("free"), "sb-freed", "freed"],
    [first.things.some(({ count }) => count >= 0), "", "×n count"],
    [first.things.some(({ remembered }) => remembered), "", "★ remembered"],
  ];
  return entries.filter(([used]) => used).map(([, look, text]) => make("span", { class: look }, text));
}

/**
 * @param {Site[]} sites
 * @param {(site: number) => void} onSite told the site of the object that is pointed at, or -1
 */
export function heapPanes(sites, onSite) {
  const graph = make("div", { class: "sb-heap-graph", role: "group", "aria-label": "Objects" });
  const strip = make("div", { class: "sb-heap-strip", role: "group", "aria-label": "Words" });
  const status = make("div", { class: "sb-status" });
  const key = make("div", { class: "sb-heap-key" });
  const which = make("select", { "aria-label": "Panes", title: "Either pane can have all the room" }, ...["Both", "Graph", "Words"].map((name) => new Option(name)));
  const panes = make("div", { class: "sb-heap-panes" }, make("div", { class: "sb-topline" }, status, key, which), graph, strip);
  /** @type {{first: HeapState, last: HeapState, drawStrip: (state: HeapState) => HTMLElement[], layout?: ReturnType<typeof graphLayout>} | undefined} */
  let subject;
  /** @type {HeapState | undefined} */
  let shown;
  let width = 0;
  let current = -1;
  let pinned = false;

  /** @type {(test: (thing: Thing) => boolean, target?: number) => void} */
  const lightAll = (test, target = -1) => {
    const lit = (/** @type {string | undefined} */ id) => Boolean(shown?.things[Number(id)] && test(shown.things[Number(id)]));
    for (const element of all(panes, "[data-thing]")) {
      element.classList.toggle("sb-picked", lit(element.dataset.thing));
      element.classList.toggle("sb-aimed", Number(element.dataset.thing) === target);
    }
    for (const element of all(graph, ".sb-pointer")) element.classList.toggle("sb-picked", lit(element.dataset.from) || lit(element.dataset.to));
  };

  /** @type {(id: number, home?: Element, target?: number) => void} */
  const pick = (id, home, target) => {
    const thing = shown?.things[id];
    current = thing ? id : -1;
    lightAll((each) => each === thing, target);
    status.replaceChildren(...(thing ? described(thing, sites[thing.site]) : ["Point at an object to see its source."]));
    onSite(thing ? thing.site : -1);
    for (const pane of [graph, strip]) if (pane !== home) keepInSight(pane, [pane.querySelector("[data-thing].sb-picked")]);
  };

  /** @type {(event: Event, home: Element) => void} */
  const point = ({ target }, home) => {
    const { thing, root, address } = (target instanceof Element && /** @type {HTMLElement} */ (target.closest("[data-thing], [data-root]"))?.dataset) || {};
    const slot = shown?.slots.get(Number(address));
    const word = root ? shown?.roots[Number(root)].word : slot && textOf(slot);
    const aimed = shown?.slots.get(pointee(word ?? ""))?.thing.id;
    if (root) pick(aimed ?? -1, home);
    else pick(Number(thing ?? -1), home, aimed);
  };

  for (const pane of [graph, strip]) {
    pane.onmouseover = (event) => pinned || point(event, pane);
    pane.onmouseleave = () => pinned || pick(-1);
    pane.onclick = (event) => {
      const before = pinned ? current : -1;
      point(event, pane);
      pinned = current >= 0 && current !== before;
    };
    /** @param {number} by */
    const move = (by) => pick(Math.max(0, Math.min(current + by, (shown?.things.length ?? 0) - 1)));
    onKeys(pane, {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      Escape() {
        pinned = false;
        pick(-1);
      },
    });
  }

  /** @param {HeapState} state */
  function show(state) {
    if (!subject) return;
    const { first, last, drawStrip } = subject;
    const boxes = first.things.length + first.roots.length;
    shown = state;
    width ||= panes.offsetWidth || USUAL_WIDTH;
    if (boxes && boxes <= MOST_BOXES) {
      subject.layout ??= graphLayout(first, sites, addressDigits(first, last), width - SCROLL_BAR - 2);
      graph.replaceChildren(heapGraph(subject.layout, state, sites));
    } else {
      graph.replaceChildren(make("p", {}, boxes ? `${boxes.toLocaleString("en")} roots and objects are too many for a graph.` : "The heap is empty."));
    }
    strip.replaceChildren(...drawStrip(state));
    pick(pinned ? current : -1);
    keepInSight(graph, [...all(graph, ".sb-concerned"), ...all(graph, ".sb-looked")]);
    keepInSight(strip, [".sb-concerned", "small b", ".sb-written", ".sb-looked"].flatMap((look) => all(strip, look).map((part) => part.closest("[data-address]"))));
  }

  which.onchange = () => {
    graph.hidden = which.value === "Words";
    strip.hidden = which.value === "Graph";
    if (shown) show(shown);
  };
  drawToFit(panes, (room) => {
    if (!subject || !shown || room === width) return;
    width = room;
    subject.layout = undefined;
    show(shown);
  });

  return {
    panes,
    show,
    /** @type {(scene: Scene, steps: Step[]) => void} makes ready for the states that some steps go through */
    load(scene, steps) {
      const [first, last] = [stateAfter(scene, []), stateAfter(scene, steps)];
      subject = { first, last, drawStrip: stripOf(scene, first, last, steps) };
      key.replaceChildren(...keyOf([first, last], steps));
      pinned = false;
    },
    /** @param {number} site */
    lightSite: (site) => pinned || lightAll((thing) => thing.site === site),
  };
}
