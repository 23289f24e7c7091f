/**
 * Gives an element keys of its own while it has the focus. JupyterLab's one-letter commands are
 * then kept away, but its chords, such as Shift+Enter and Ctrl+S, work as ever.
 * @param {HTMLElement} element
 * @param {Record<string, () => unknown>} actions
 */
export function onKeys(element, actions) {
  element.tabIndex = 0;
  element.addEventListener("keydown", (event) => {
    const chord = event.ctrlKey || event.metaKey || event.altKey || (event.shiftKey && event.key === "Enter");
    // JupyterLab gets the key next, and looks for this on the very element that has the focus.
    if (event.target instanceof Element) event.target.toggleAttribute("data-lm-suppress-shortcuts", !chord);
    const action = actions[event.key] ?? actions[event.key.toLowerCase()];
    if (chord || !action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });
}
