// What a view must do on a projector. Returns a sentence for each rule that it breaks.
export default (view, notebookHeight) => {
  const faults = new Set();
  const box = view.getBoundingClientRect();
  if (box.height > 2 * notebookHeight) faults.add(`it is ${Math.round(box.height)} px high`);
  for (let outer = view; outer; outer = outer.parentElement) {
    const scrolls = outer === view || !outer.parentElement || getComputedStyle(outer).overflowX !== "visible";
    if (scrolls && outer.scrollWidth > outer.clientWidth + 1) faults.add(`${outer.className || outer.tagName} scrolls sideways`);
  }

  // The box that cuts an element's text for good, as one that scrolls does not.
  const cutter = (element) => {
    for (let outer = element; outer !== view; outer = outer.parentElement) {
      const { overflowX } = getComputedStyle(outer);
      if (overflowX !== "visible") return /hidden|clip/.test(overflowX) ? outer : null;
    }
  };

  const texts = document.createTreeWalker(view, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  while (texts.nextNode()) {
    const text = texts.currentNode;
    const element = text.parentElement;
    if (!text.data.trim() || !element.checkVisibility({ visibilityProperty: true })) continue;
    const scale = element.getScreenCTM ? Math.hypot(element.getScreenCTM().a, element.getScreenCTM().b) : element.currentCSSZoom;
    const size = parseFloat(getComputedStyle(element).fontSize) * scale;
    // Text of no size is for screen readers.
    if (size === 0) continue;
    if (size < 11.95) faults.add(`text of ${size.toFixed(1)} px in ${element.tagName}.${element.getAttribute("class") ?? ""}`);
    if (/\d…/.test(text.data)) faults.add(`a number is cut in "${text.data}"`);
    for (const number of text.data.matchAll(/\b(\d[\d,]*\d|[0-9a-f]{2})\b/g)) {
      range.setStart(text, number.index);
      range.setEnd(text, number.index + number[0].length);
      const pieces = [...range.getClientRects()].filter(({ width }) => width > 0);
      if (pieces.some(({ top }) => top > pieces[0].top + 2)) faults.add(`${number[0]} is broken over two lines`);
      const edge = cutter(element)?.getBoundingClientRect().right;
      if (pieces.some(({ left, right }) => left < edge - 1 && edge + 1 < right)) faults.add(`${number[0]} is cut`);
    }
  }
  return [...faults];
};
