import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import { IEditorLanguageRegistry } from "@jupyterlab/codemirror";
import { INotebookTracker } from "@jupyterlab/notebook";
import { ISettingRegistry } from "@jupyterlab/settingregistry";
import { addStyle, followKernel } from "./appearance";
import { support } from "./mode";
import { followLanguage } from "./notebook";
import { mimeType, syntax } from "./syntax";

const NOTEBOOK_SETTINGS = "@jupyterlab/notebook-extension:tracker";

const plugin: JupyterFrontEndPlugin<void> = {
  id: "stagebook-highlighting:plugin",
  description: "Highlights and indents Stagebook's languages in notebooks, consoles and files.",
  autoStart: true,
  requires: [IEditorLanguageRegistry],
  optional: [INotebookTracker, ISettingRegistry],
  activate(
    _app,
    languages: IEditorLanguageRegistry,
    notebooks: INotebookTracker | null,
    registry: ISettingRegistry | null,
  ): void {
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
    addStyle();
    const settings = registry?.load(NOTEBOOK_SETTINGS).catch(() => undefined);
    notebooks?.widgetAdded.connect(async (_tracker, panel) => {
      followLanguage(panel);
      followKernel(panel, await settings);
    });
  },
};

export default plugin;
