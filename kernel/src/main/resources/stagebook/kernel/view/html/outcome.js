// Tells what a visit to a line has done, in the program's terms and not the machine's.
import { objectsOf, placeOf } from "./scenes.js";

/** @import { Area, Recording } from "./recording.js" */
/** @import { Change } from "./variables.js" */

const MOST_TOLD = 4;
const MOST_QUOTED = 40;

/**
 * What a ref is called in the program: by a variable that holds it, or else by a closure that has captured it.
 * @param {Area} ref
 * @param {Area[]} areas
 */
function nameOfRef(ref, areas) {
  const holders = areas.flatMap(({ title, words }) => words.filter(({ variable, value }) => (variable || title.startsWith("closure")) && value === placeOf(ref)));
  return (holders.findLast(({ variable }) => variable) ?? holders[0])?.name;
}

/**
 * The field that a step has stored into, if any. A collection changes fields too, but many, or to new addresses.
 * @param {Area[]} before
 * @param {Area[]} after
 */
function storedField(before, after) {
  const old = new Map(objectsOf(before).map((object) => [placeOf(object), object]));
  const stores = objectsOf(after).flatMap((object) => {
    const was = old.get(placeOf(object));
    return was?.title === object.title ? object.words.flatMap((field, at) => (at && field.value !== was.words[at]?.value ? { object, field } : [])) : [];
  });
  if (stores.length !== 1) return [];
  const [{ object, field }] = stores;
  if (field.link && !before.some(({ words }) => words.some(({ value }) => value === field.value))) return [];
  const name = object.title === "ref" && nameOfRef(object, after);
  return [name ? { name, value: `ref ${field.value}` } : { name: `${field.name} of ${object.title} ${placeOf(object)}`, value: field.value }];
}

/** @type {(areas: Area[], depth: number) => string} */
const callAt = (areas, depth) => areas.findLast((area) => area.kind === "frame" && area.depth === depth)?.title ?? "a function";

/** @param {string} printed */
function quoted(printed) {
  const text = printed.trim().replace(/\s+/g, " ");
  const end = text.indexOf(" ", MOST_QUOTED);
  return text ? `“${end < 0 ? text : `${text.slice(0, end)} …`}”` : printed.includes("\n") ? "a line break" : "a space";
}

/**
 * @param {Recording} recording
 * @param {Change[][]} changes those of each step
 * @param {number} at the visit's last step
 * @param {number} since the step before its first
 */
export function outcomeOf({ steps, output, machine, areasAt }, changes, at, since) {
  /** @type {Map<string, string>} */
  const values = new Map();
  const moves = new Set();
  let returned = "";
  let before = areasAt(since);
  for (let step = since + 1; step <= at; step++) {
    const [{ depth, flow }, earlier, after] = [steps[step], steps[step - 1].depth, areasAt(step)];
    const enters = depth > earlier || flow === "tail_call";
    // A call's title has its arguments.
    for (const { name, value } of enters ? [] : [...(changes[step] ?? []), ...storedField(before, after)]) values.set(name, value);
    if (flow === "raise") {
      if (depth < earlier) moves.add(`an exception leaves ${callAt(before, earlier)}${earlier - depth > 1 ? ` and ${earlier - depth - 1} more` : ""}`);
      else if (steps[step - 1].flow !== "raise") moves.add("raises an exception");
    } else if (enters) moves.add(`calls ${callAt(after, depth)}`);
    else if (depth < earlier && machine) moves.add(`returns from ${callAt(before, earlier)}`);
    // An interpreter returns on the caller's line, before the rest of that line's work.
    else if (depth < earlier) returned = `${callAt(before, earlier)} has returned`;
    before = after;
  }
  const printed = output.slice(steps[since].outputEnd, steps[at].outputEnd);
  const parts = [
    returned,
    ...[...values].slice(-MOST_TOLD).map(([name, value]) => `${name} is now ${value}`),
    values.size > MOST_TOLD && `${values.size - MOST_TOLD} more changed`,
    printed && `prints ${quoted(printed)}`,
    ...[...moves].slice(-2),
  ];
  return `${parts.filter(Boolean).join(", ") || "changes no variable"}.`;
}
