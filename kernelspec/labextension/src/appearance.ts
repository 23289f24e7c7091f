import type { NotebookPanel } from "@jupyterlab/notebook";
import type { ISettingRegistry } from "@jupyterlab/settingregistry";

const CLASS = "stagebook-notebook";

// JupyterLab labels a collapsed output with its first line: a view's markup, or a question's answer.
const STYLE = `
.${CLASS} .jp-OutputPlaceholder .jp-PlaceholderText { display: none; }
.${CLASS} .jp-OutputPlaceholder .jp-Placeholder-contentContainer::before {
  content: "Show the output";
  color: var(--jp-content-link-color);
}`;

export function addStyle(): void {
  document.head.appendChild(document.createElement("style")).textContent = STYLE;
}

/** Gives a notebook that style, and line numbers, for as long as its kernel is Stagebook's. */
export function followKernel(panel: NotebookPanel, settings: ISettingRegistry.ISettings | undefined): void {
  let ours = false;
  const numberLines = (): void => {
    const chosen = (settings?.user.codeCellConfig as { lineNumbers?: boolean } | undefined)?.lineNumbers;
    if (chosen === undefined) {
      showLineNumbers(panel, ours);
    }
  };
  const update = (): void => {
    const isOurs = Boolean(panel.model?.getMetadata("kernelspec")?.name?.startsWith("stagebook-"));
    if (isOurs !== ours) {
      ours = isOurs;
      panel.toggleClass(CLASS, ours);
      numberLines();
    }
  };
  // Any change of the settings resets every notebook's editors.
  const restore = (): void => queueMicrotask(() => ours && numberLines());
  settings?.changed.connect(restore, panel);
  panel.model?.metadataChanged.connect(update, panel);
  void panel.context.ready.then(update);
}

/** In every kind of cell: unless all have numbers, the View menu's toggle would turn them on. */
function showLineNumbers({ content }: NotebookPanel, lineNumbers: boolean): void {
  const { code, markdown, raw } = content.editorConfig;
  content.editorConfig = {
    code: { ...code, lineNumbers },
    markdown: { ...markdown, lineNumbers },
    raw: { ...raw, lineNumbers },
  };
}
