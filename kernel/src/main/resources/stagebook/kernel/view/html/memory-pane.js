// The stepper's pane for a run that has frames or a heap.
import { make } from "./make.js";
import { controlWords, marksOf, memoryPicture } from "./memory.js";
import { objectsOf, placeOf, scenes } from "./scenes.js";
import { unwinding } from "./stack.js";

/** @import { Area, Recording, Word } from "./recording.js" */
/** @import { Identities } from "./scenes.js" */

/** The room to draw for while the output is hidden, and so has none. */
const USUAL_ROOM = { width: 690, height: 300 };
/** The room for one is always left, since a bar that came and went would change the layout. */
const SCROLL_BAR = 12;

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

/** @param {Recording} recording */
export function memoryPane({ entries, kinds, steps, areasAt }) {
  const machine = steps.some(({ instruction }) => instruction >= 0);
  const title = kinds.has("object") ? "Frames and heap" : "Frames";
  const sceneAt = scenes(areasAt, steps.length - 1);
  let position = 0;
  const { key, layOut, stackWidth } = memoryPicture(entries, steps.some(({ flow }) => flow === "raise"), () => show(position));
  const registers = make("span", { class: "sb-pointers" });
  const content = make("div", { class: "sb-scroll", role: "group", "aria-label": title });
  const box = make("div", { class: "sb-pane sb-memory-pane", style: `--sb-stack:${Math.ceil(stackWidth + SCROLL_BAR + 4)}px` }, make("div", { class: "sb-title" }, make("b", {}, title), registers, key), content);

  /** @param {number} at */
  function stateAt(at) {
    const { scene, identities, before } = sceneAt(at);
    const earlier = areasAt(Math.max(0, at - 1));
    const areas = areasAt(at);
    const marks = marksOf(areas);
    const old = new Set(fingerprints(earlier, before, machine).values());
    for (const [word, print] of fingerprints(areas, identities, machine)) if (!old.has(print)) marks.changed.add(word);
    const raised = at > 0 && steps[at].flow === "raise";
    return { scene, identities, marks, areas: raised ? unwinding(earlier, areas, marks) : areas };
  }

  /** @param {number} at */
  function show(at) {
    position = at;
    const state = stateAt(at);
    /** @param {Word} word */
    const shown = (word) => make("span", {}, `${word.place} `, make(state.marks.changed.has(word) ? "mark" : "span", {}, word.value));
    registers.replaceChildren(...controlWords(state.areas).map(shown));
    const room = content.offsetHeight ? { width: content.offsetWidth - SCROLL_BAR, height: content.offsetHeight - 1 } : USUAL_ROOM;
    const { draw, height, focus } = layOut(state, room);
    let top = content.scrollTop;
    const last = focus.at(-1);
    if (last && !focus.some((each) => top <= each.top && each.bottom <= top + room.height)) {
      top = Math.max(last.bottom - room.height, (last.top + last.bottom - room.height) / 2);
    }
    top = Math.max(0, Math.min(top, height - room.height));
    content.replaceChildren(draw(top));
    content.scrollTop = top;
    content.onscroll = () => objectsOf(state.areas).length && content.replaceChildren(draw(content.scrollTop));
  }

  new ResizeObserver(() => content.offsetHeight && requestAnimationFrame(() => show(position))).observe(content, { box: "border-box" });
  return { box, show };
}
