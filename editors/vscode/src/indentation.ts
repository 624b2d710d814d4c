import { window, workspace } from "vscode";

/**
 * A file that was open as the window started got its indentation before the defaults for Nice were known.
 * Gives those defaults to each such file that has no indentation of its own.
 */
export function applyDefaultIndentation(): void {
  for (const editor of window.visibleTextEditors) {
    const { document } = editor;
    if (document.languageId !== "nice" || /(?:^|\n)[ \t]+[^ \t\r\n]/.test(document.getText())) continue;
    const settings = workspace.getConfiguration("editor", document);
    editor.options = {
      tabSize: settings.get("tabSize", 2),
      indentSize: settings.get("indentSize", "tabSize"),
      insertSpaces: settings.get("insertSpaces", true),
    };
  }
}
