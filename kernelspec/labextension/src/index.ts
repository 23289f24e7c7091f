import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IEditorLanguageRegistry } from "@jupyterlab/codemirror";
import { INotebookTracker } from "@jupyterlab/notebook";
import { support } from "./mode";
import { followLanguage } from "./notebook";
import { mimeType, syntax } from "./syntax";

const plugin: JupyterFrontEndPlugin<void> = {
  id: "stagebook-highlighting:plugin",
  description: "Highlights Stagebook's languages in notebooks, consoles and files.",
  autoStart: true,
  requires: [IEditorLanguageRegistry],
  optional: [INotebookTracker],
  activate(_app, languages: IEditorLanguageRegistry, notebooks: INotebookTracker | null): void {
    for (const { name, title, extensions } of [...syntax.languages, ...syntax.notations]) {
      languages.addLanguage({
        name: `stagebook-${name}`,
        displayName: title,
        alias: [name],
        mime: mimeType(name),
        // Only the usual extension: micro-C also reads .c files, but those stay with C.
        extensions: extensions.slice(0, 1),
        load: async () => support(name),
      });
    }
    notebooks?.widgetAdded.connect((_tracker, panel) => followLanguage(panel));
  },
};

export default plugin;
