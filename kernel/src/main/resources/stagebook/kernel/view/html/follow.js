// Lets the reader choose a variable, and go from one of its changes to the next.
import { onKeys } from "./keys.js";
import { make } from "./make.js";
import { variableOf, wholeOf } from "./variables.js";

/** @import { Area, Word } from "./recording.js" */
/** @import { Change } from "./variables.js" */
/**
 * @typedef {object} Attention the words that the reader cares about at a step
 * @property {Map<Word, string>} variables the variable that a click on each chooses
 * @property {Set<Word>} followed those of the chosen variable
 * @property {Set<Word>} recent of each array, the element that changed last
 */

/**
 * @param {HTMLElement} host
 * @param {Map<string, Change[]>} changes
 * @param {HTMLElement} home where its controls go
 * @param {() => void} redraw
 */
export function following(host, changes, home, redraw) {
  const names = [...changes.keys()].filter((name) => name === wholeOf(name));
  const choice = make("select", { "aria-label": "Variable", title: "The variable to follow (V). A click on a variable chooses it too" });
  choice.append(new Option("Variable", ""), ...names.map((name) => new Option(name)));
  choice.onchange = redraw;
  const chosen = () => changes.get(choice.value) ?? [];

  host.addEventListener("click", ({ target }) => {
    const name = target instanceof Element && target.closest("[data-variable]")?.getAttribute("data-variable");
    if (!name) return;
    if (![...choice.options].some(({ value }) => value === name)) choice.append(new Option(name));
    choice.value = choice.value === name ? "" : name;
    redraw();
  });
  onKeys(host, { v: () => choice.focus() });

  /** @type {import("./controls.js").Move[]} */
  const moves = [
    { name: "last-change", label: "← Change", key: "x", tip: "Go to the chosen variable's last change (X)", home, to: (now) => chosen().findLast(({ at }) => at < now)?.at ?? now },
    { name: "next-change", label: "Change →", key: "c", tip: "Go to the chosen variable's next change (C)", home, to: (now) => chosen().find(({ at }) => at > now)?.at ?? now },
  ];

  /** @type {(areas: Area[], now: number) => Attention} */
  function attentionAt(areas, now) {
    /** @type {Attention} */
    const attention = { variables: new Map(), followed: new Set(), recent: new Set() };
    /** @type {Map<string, string | undefined>} */
    const latest = new Map();
    for (const area of areas) {
      for (const word of area.words) {
        const name = variableOf(area, word);
        const whole = wholeOf(name);
        if (!changes.has(name)) continue;
        attention.variables.set(word, name);
        if (name !== whole && !latest.has(whole)) latest.set(whole, changes.get(whole)?.findLast(({ at }) => at <= now)?.name);
        if (name !== whole && latest.get(whole) === word.name) attention.recent.add(word);
        // The part of an array that changed last stands for all of it.
        const chosenPart = choice.value === whole && (latest.get(whole) ?? wholeOf(word.name)) === word.name;
        if (chosenPart || (name !== whole && choice.value === name)) attention.followed.add(word);
      }
    }
    return attention;
  }

  return { choice: names.length ? [choice] : [], moves: names.length ? moves : [], attentionAt };
}
