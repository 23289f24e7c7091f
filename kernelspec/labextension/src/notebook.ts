import type { NotebookPanel } from "@jupyterlab/notebook";
import { mimeType, syntax } from "./syntax";

const SWITCH = /^[ \t]*%%?(?:lang[ \t]+(\w+)|reset\b)/gm;
const LANGUAGES = syntax.languages.map(({ name }) => mimeType(name));
const PAUSE_MILLISECONDS = 200;

/** Keeps each cell in the language that `%lang` and `%reset` in the cells above it leave. */
export function followLanguage(panel: NotebookPanel): void {
  let pending: number | undefined;
  const schedule = (): void => {
    window.clearTimeout(pending);
    pending = window.setTimeout(() => assignLanguages(panel), PAUSE_MILLISECONDS);
  };
  panel.content.modelContentChanged.connect(schedule);
  void panel.context.ready.then(schedule);
}

function assignLanguages(panel: NotebookPanel): void {
  if (panel.isDisposed || !LANGUAGES.includes(panel.content.codeMimetype)) {
    return;
  }
  const starting = panel.content.codeMimetype;
  let current = starting;
  for (const cell of panel.content.model?.cells ?? []) {
    if (cell.type === "code") {
      cell.mimeType = current;
      for (const [, name] of cell.sharedModel.getSource().matchAll(SWITCH)) {
        const next = name ? mimeType(name) : starting;
        current = LANGUAGES.includes(next) ? next : current;
      }
    }
  }
}
