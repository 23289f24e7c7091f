// Keeps one part of a program open at a time.
import { all } from "./dom.js";

/** @param {HTMLElement} host */
export function start(host) {
  const folds = all(host, ".sb-folds > details");
  for (const name of all(host, ".sb-folds > details > summary")) {
    name.onclick = (event) => {
      event.preventDefault();
      for (const fold of folds) fold.toggleAttribute("open", fold === name.parentElement);
    };
  }
}
