// The buttons, slider and keys of anything that can be stepped.
import { onKeys } from "./keys.js";
import { make } from "./make.js";

const PLAY_MILLISECONDS = 450;

/**
 * @typedef {object} Move a button that goes to another position
 * @property {string} name
 * @property {string} label
 * @property {string} key
 * @property {string} tip
 * @property {(at: number) => number} to
 * @property {HTMLElement} [home] where its button goes, if not in the bar
 */

/**
 * @typedef {object} Steppable something with the positions 0 to `last`
 * @property {number} last
 * @property {(at: number, move?: string) => void} show told the name of any move that led there
 * @property {(at: number) => string} describe
 * @property {Move[]} moves any besides the usual ones
 * @property {(at: number, way: number) => number} [stride] where Forward (1) and Back (-1) go, if not to the neighbour
 * @property {Record<string, () => unknown>} [keys] any that have no button
 */

/**
 * Makes the controls, and gives `host` their keys.
 * @param {HTMLElement} host
 * @param {Steppable} subject
 */
export function controls(host, { last, show, describe, moves: own, stride = (at, way) => at + way, keys: ownKeys }) {
  /** @type {Move[]} */
  const moves = [
    { name: "start", label: "Start", key: "Home", tip: "Go to the start (Home)", to: () => 0 },
    { name: "back", label: "← Back", key: "ArrowLeft", tip: "Go back a step (←)", to: (at) => stride(at, -1) },
    { name: "forward", label: "Forward →", key: "ArrowRight", tip: "Take a step (→)", to: (at) => stride(at, 1) },
    ...own,
    { name: "end", label: "End", key: "End", tip: "Go to the end (End)", to: () => last },
  ];
  const buttons = moves.map(({ name, label, tip }) => make("button", { type: "button", name, title: tip }, label));
  const play = make("button", { type: "button", name: "play", title: "Play or pause (P)" }, "Play");
  const slider = make("input", { type: "range", min: "0", max: String(last), value: "0", "aria-label": "Step" });
  const counter = make("output", { style: `min-width:${0.88 * describe(last).length}ch` });
  let position = 0;
  let timer = 0;

  /** @param {number} at */
  const within = (at) => Math.max(0, Math.min(last, at));

  const label = () => {
    slider.value = String(position);
    slider.ariaValueText = counter.textContent = describe(position);
    // Not `disabled`, which would take the focus, and so the keys, away.
    moves.forEach(({ to }, index) => (buttons[index].ariaDisabled = String(within(to(position)) === position)));
  };

  /** @type {(at: number, move?: string) => void} */
  const moveTo = (at, move) => {
    position = within(at);
    label();
    show(position, move);
  };

  const pause = () => {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
  };

  /** @type {(at: number, move?: string) => void} */
  const go = (at, move) => {
    pause();
    moveTo(at, move);
  };

  const playOrPause = () => {
    if (timer) return pause();
    moveTo(position === last ? 0 : stride(position, 1));
    play.textContent = "Pause";
    timer = setInterval(() => (position < last && host.isConnected ? moveTo(stride(position, 1)) : pause()), PLAY_MILLISECONDS);
  };

  /** @type {Record<string, () => unknown>} */
  const keys = { ...ownKeys, p: playOrPause };
  moves.forEach(({ name, key, to }, index) => (keys[key] = buttons[index].onclick = () => go(to(position), name)));
  play.onclick = playOrPause;
  slider.oninput = () => go(slider.valueAsNumber);
  onKeys(host, keys);
  label();
  const bar = make("div", { class: "sb-controls", role: "group", "aria-label": "Stepping" });
  moves.forEach(({ home = bar }, index) => home.append(buttons[index]));
  bar.append(play, slider, counter);
  return { bar, go, position: () => position };
}
