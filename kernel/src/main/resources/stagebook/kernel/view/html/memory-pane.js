// The stepper's pane for a run that has frames or a heap.
import { onKeys } from "./keys.js";
import { make } from "./make.js";
import { marksOf, memoryPicture } from "./memory.js";
import { placeOf, scenes } from "./scenes.js";
import { unwinding } from "./stack.js";
import { controlRegisters } from "./state.js";
import { SCROLL_BAR } from "./svg.js";

/** @import { Attention } from "./follow.js" */
/** @import { Area, Recording, Word } from "./recording.js" */
/** @import { Identities } from "./scenes.js" */

/** The room to draw for while the output is hidden, and so has none. */
const USUAL_ROOM = { width: 690, height: 300 };

/**
 * A text for each word that stays the same while the word does. A machine's word is known by its
 * address, an interpreter's by its name in its call, and a field by its object, which may move.
 * @param {Area[]} areas
 * @param {Identities} identities
 * @param {boolean} machine
 */
function fingerprints(areas, identities, machine) {
  return new Map(
    areas.flatMap((area) =>
      area.words.map((word, index) => {
        const field = area.kind === "object" && index > 0;
        const home = field ? `${identities.get(placeOf(area))}.${index}` : `${machine ? "" : area.depth} ${word.place}`;
        return [word, `${home} ${word.value}`];
      }),
    ),
  );
}

/**
 * @param {HTMLElement} host
 * @param {Recording} recording
 * @param {(areas: Area[], at: number) => Attention} attentionAt
 */
export function memoryPane(host, { entries, kinds, steps, machine, areasAt }, attentionAt) {
  const title = kinds.has("object") ? "Frames and heap" : "Frames";
  const sceneAt = scenes(areasAt, steps.length - 1);
  const content = make("div", { class: "sb-scroll", role: "group", "aria-label": title });
  const picture = memoryPicture(content, entries, steps.some(({ flow }) => flow === "raise"));
  const registers = make("span", { class: "sb-pointers" });
  const heading = make("div", { class: "sb-title" }, make("b", {}, title), registers, picture.key);
  const box = make("div", { class: "sb-pane sb-memory-pane", style: `--sb-stack:${picture.stackWidth + SCROLL_BAR + 2}px` }, heading, content);
  onKeys(host, { a: picture.toggleArrays });

  /** @type {(at: number, since: number) => import("./memory.js").State} */
  function stateAt(at, since) {
    const { scene, identities, before } = sceneAt(at);
    const old = new Set(fingerprints(areasAt(since), since < at - 1 ? sceneAt(since).identities : before, machine).values());
    const areas = areasAt(at);
    const marks = { ...marksOf(areas), ...attentionAt(areas, at) };
    for (const [word, print] of fingerprints(areas, identities, machine)) if (!old.has(print)) marks.changed.add(word);
    const raised = at > 0 && steps[at].flow === "raise";
    return { scene, identities, marks, areas: raised ? unwinding(areasAt(at - 1), areas, marks) : areas };
  }

  /** @type {(at: number, since: number, names: Set<string>) => void} */
  function show(at, since, names) {
    const state = stateAt(at, since);
    state.marks.names = names;
    registers.replaceChildren(...controlRegisters(state.areas, (word) => state.marks.changed.has(word)));
    const room = () => (content.offsetHeight ? { width: content.offsetWidth - SCROLL_BAR, height: content.clientHeight - 1 } : USUAL_ROOM);
    const { height } = room();
    picture.show(state, room());
    // The key may have grown by a line.
    if (room().height !== height) picture.show(state, room());
  }

  return { box, show };
}
