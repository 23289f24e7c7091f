// Cuts a run into scenes. A scene's objects are laid out together, so that none moves while it lasts.
import { objectWidth } from "./boxes.js";
import { FEW_REGISTERS, callOf } from "./stack.js";

/** @import { Area } from "./recording.js" */
/** @typedef {{id: number, width: number, rows: number, children: number[]}} Figure an object's size, and where its fields lead */
/**
 * @typedef {object} Scene
 * @property {Map<number, Figure>} figures every object that it shows at some step
 * @property {Map<string, number>} tallest the most words that each area of the stack has
 * @property {number} stackRows the most rows that the stack has
 * @property {number} room how many objects it may come to hold
 */
/** @typedef {Map<string, number>} Identities which object lies at each place */

/** Steps are looked through this many at a time, so that a jump into a long run stays quick. */
const BLOCK = 2000;
const LEAST_ROOM = 20;
const MOST_GAPS = 8;
const LIKENESS_DEPTH = 4;

/** @param {Area[]} areas */
export const objectsOf = (areas) => areas.filter(({ kind, words }) => kind === "object" && words.length);

/** @param {Area} object */
export const placeOf = (object) => object.words[0].place;

/**
 * Numbers objects by what they hold and lead to, whatever their addresses.
 * @param {Area[]} objects
 * @param {Map<string, number>} numbers the numbers given so far
 */
function likenesses(objects, numbers) {
  /** @type {Map<string, number>} */
  let known = new Map();
  for (let round = 0; round < LIKENESS_DEPTH; round++) {
    const earlier = known;
    known = new Map();
    for (const object of objects) {
      const text = [object.title, ...object.words.map(({ link, value }) => (link ? earlier.get(value) : value))].join("|");
      if (!numbers.has(text)) numbers.set(text, numbers.size);
      known.set(placeOf(object), numbers.get(text) ?? 0);
    }
  }
  return known;
}

/** Gives a function that follows objects from each state to the next, also when a collector moves them. */
function follower() {
  /** @type {Map<number, string>} */
  const lastSeen = new Map();
  /** @type {Identities} */
  let identities = new Map();
  /** @type {Area[]} */
  let before = [];
  /** @param {Area} object */
  const keyOf = (object) => `${placeOf(object)} ${object.title}`;

  /** @param {Area[]} objects */
  return (objects) => {
    const [old, now] = [new Set(before.map(keyOf)), new Set(objects.map(keyOf))];
    const arrived = objects.filter((object) => !old.has(keyOf(object)));
    const gone = before.filter((object) => !now.has(keyOf(object))).map(placeOf);
    if (arrived.length || gone.length) {
      const numbers = new Map();
      const [was, is] = [before, objects].map((each) => likenesses(gone.length && arrived.length ? each : [], numbers));
      const next = new Map([...identities].filter(([place]) => !gone.includes(place)));
      for (const object of arrived) {
        const moved = gone.findIndex((place) => was.get(place) === is.get(placeOf(object)));
        const returned = [...lastSeen].find(([, key]) => key === keyOf(object))?.[0];
        const id = (moved < 0 ? returned : identities.get(gone.splice(moved, 1)[0])) ?? lastSeen.size;
        if (returned !== undefined) lastSeen.set(returned, "");
        lastSeen.set(id, keyOf(object));
        next.set(placeOf(object), id);
      }
      identities = next;
    }
    before = objects;
    return identities;
  };
}

/**
 * @param {Scene} scene
 * @param {Area[]} areas
 * @param {Identities} identities
 */
function include(scene, areas, identities) {
  for (const object of objectsOf(areas)) {
    const id = identities.get(placeOf(object)) ?? 0;
    const old = scene.figures.get(id);
    scene.figures.set(id, {
      id,
      width: Math.max(old?.width ?? 0, objectWidth(object)),
      rows: object.words.length + (object.omitted ? 1 : 0),
      children: object.words.flatMap(({ link, value }) => (link ? (identities.get(value) ?? []) : [])),
    });
  }
  const stack = areas.filter(({ kind }) => kind !== "object" && kind !== "control");
  scene.stackRows = Math.max(scene.stackRows, stack.reduce((rows, { kind, words }) => rows + 1 + (kind === "registers" ? Math.min(FEW_REGISTERS, words.length) : words.length), 0));
  for (const area of stack) scene.tallest.set(callOf(area), Math.max(scene.tallest.get(callOf(area)) ?? 0, area.words.length));
}

/**
 * Gives a function that tells a step's scene, and which objects lie where after it and before it.
 * @param {(at: number) => Area[]} areasAt
 * @param {number} last
 */
export function scenes(areasAt, last) {
  /** @type {{scene: Scene, identities: Identities, before: Identities}[]} */
  const steps = [];

  /** @param {number} first */
  function lookThrough(first) {
    const follow = follower();
    let before = follow(objectsOf(areasAt(Math.max(0, first - 1))));
    /** @type {Scene | undefined} */
    let scene;
    for (let at = first; at <= last && at < first + BLOCK; at++) {
      const areas = areasAt(at);
      const identities = follow(objectsOf(areas));
      const all = new Set([...(scene?.figures.keys() ?? []), ...identities.values()]).size;
      if (!scene || all > scene.room || all - identities.size > MOST_GAPS) {
        scene = { figures: new Map(), tallest: new Map(), stackRows: 0, room: Math.max(LEAST_ROOM, identities.size + MOST_GAPS) };
      }
      include(scene, areas, identities);
      steps[at] = { scene, identities, before };
      before = identities;
    }
  }

  /** @param {number} at */
  return (at) => {
    if (!steps[at]) lookThrough(at - (at % BLOCK));
    return steps[at];
  };
}
