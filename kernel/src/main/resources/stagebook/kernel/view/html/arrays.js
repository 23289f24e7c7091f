// Folds an array to one row, under which only the elements that matter stay.
import { wholeOf } from "./variables.js";

/** @import { Word } from "./recording.js" */
/** @import { Marks, Row } from "./boxes.js" */

const LONGEST_WHOLE = 4;
/** A step that makes an array changes all of it, which is no reason to show it all. */
const MOST_CHANGED = 3;

/** @type {(word: Word) => string} the array that a word is an element of, if any */
export const arrayOf = ({ name }) => (name.endsWith("]") ? wholeOf(name) : "");

/** @type {(word: Word) => string} */
const indexOf = ({ name }) => name.slice(name.indexOf("[") + 1, -1);

/**
 * @param {Word[]} words
 * @param {string} owner the handle of their box
 * @param {Marks} marks
 * @param {{pointers: Word[], isOpen: (handle: string) => boolean, tight: boolean}} wishes
 *   Where room is `tight`, short arrays fold too, and so does the word that holds an array's address.
 * @returns {Row[]}
 */
export function foldArrays(words, owner, { changed, recent, followed, registers }, { pointers, isOpen, tight }) {
  /** @type {Word[][]} */
  const runs = [];
  for (const word of words) {
    const run = runs.at(-1);
    const array = arrayOf(word) || (tight ? word.name : "");
    if (run && array && array === arrayOf(run[0])) run.push(word);
    else runs.push([word]);
  }
  return runs.flatMap((members) => {
    if (members.length <= (tight ? 2 : LONGEST_WHOLE)) return members;
    const elements = members.filter(arrayOf);
    const [first] = elements;
    const handle = `${owner} ${arrayOf(first)}[]`;
    const folded = !isOpen(handle);
    const few = members.filter((word) => changed.has(word)).length <= MOST_CHANGED;
    // The word that holds the array's address points at all of it.
    const targets = new Set(pointers.flatMap(({ name, value }) => (name === arrayOf(first) && value === first.place ? [] : value)));
    /** @param {Word} word */
    const matters = (word) =>
      (few && changed.has(word)) || followed.has(word) || registers.has(word) || (elements.length > LONGEST_WHOLE && recent.has(word)) || targets.has(word.place);
    const name = `${arrayOf(first)}[${indexOf(first)}..${indexOf(elements[elements.length - 1])}]`;
    const heading = { ...first, place: "", name, link: "", value: elements.map(({ value }) => value).join(" "), array: { members, handle, folded } };
    if (!few) changed.add(heading);
    return [heading, ...members.filter((word) => !folded || matters(word))];
  });
}
