// Shows what a pointer would be told, such as an instruction's meaning, to a keyboard and to a finger.
import { all, reveal, whenChanged } from "./dom.js";
import { make } from "./make.js";

const TIPPED = "td [title]";
const TIP = "inset: auto; max-width: min(34em, 94vw); margin: 0; padding: 0.3em 0.7em; border: 1px solid; border-radius: 5px; background: var(--sb-paper); color: var(--sb-ink); white-space: pre-wrap; pointer-events: none;";

/** @param {HTMLElement} host */
export function start(host) {
  const tip = make("div", { style: TIP, role: "tooltip", popover: "manual" });
  const hide = () => tip.remove();

  /** @param {HTMLElement} word */
  const show = (word) => {
    tip.textContent = word.title;
    host.append(tip);
    tip.showPopover();
    tip.style.fontSize = `${word.currentCSSZoom ?? 1}em`;
    const { left, top, bottom } = word.getBoundingClientRect();
    tip.style.left = "0";
    tip.style.left = `${Math.max(0, Math.min(left, innerWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${bottom + tip.offsetHeight + 4 < innerHeight ? bottom + 4 : top - tip.offsetHeight - 4}px`;
    for (const type of ["pointerdown", "wheel"]) addEventListener(type, hide, { once: true, capture: true, passive: true });
  };

  /** @param {Event} event */
  const wordOf = ({ target }) => (target instanceof HTMLElement && target.matches(TIPPED) ? target : undefined);

  // After a frame, since a click may scroll the pane that it is in.
  /** @param {HTMLElement | undefined} word */
  const showSoon = (word) => word && requestAnimationFrame(() => show(word));
  host.addEventListener("click", (event) => showSoon(wordOf(event)));
  host.addEventListener("focusin", (event) => showSoon(wordOf(event)));
  host.addEventListener("focusout", hide);

  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    hide();
    const word = wordOf(event);
    const table = word?.closest(".sb-table");
    const way = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (!word || !table || !way) return;
    const sideways = /Left|Right/.test(event.key);
    // Those two keys step, wherever there are steps.
    if (sideways && host.querySelector(".sb-controls")) return;
    event.preventDefault();
    event.stopPropagation();
    const words = all(table, TIPPED).filter((each) => each.checkVisibility());
    const ahead = way > 0 ? words.slice(words.indexOf(word) + 1) : words.slice(0, words.indexOf(word)).reverse();
    const other = ahead.find((each) => sideways || each.closest("tr") !== word.closest("tr"));
    const next = (sideways ? other : other && all(other.closest("tr") ?? other, TIPPED)[0]) ?? word;
    next.tabIndex = 0;
    next.toggleAttribute("data-lm-suppress-shortcuts", true);
    next.focus({ preventScroll: true });
    if (next !== word) word.removeAttribute("tabindex");
    reveal(table, next);
    showSoon(next);
  };
  host.addEventListener("keydown", onKey, true);

  // Each table has one stop for Tab, and the arrow keys go on from there.
  whenChanged(host, () => {
    for (const table of all(host, ".sb-table")) {
      if (!table.querySelector(`${TIPPED}[tabindex]`)) table.querySelector(TIPPED)?.setAttribute("tabindex", "0");
    }
  });
}
