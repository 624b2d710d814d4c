import { basename, extname } from "node:path";
import { convert, guessFormat, type Format } from "@nice-data/convert";
import { Uri, window, workspace, type TextDocument } from "vscode";
import { showRefusal, showWarnings } from "./messages.ts";

const FORMATS: Record<string, Format> = {
  json: "json",
  jsonc: "json",
  yaml: "yaml",
  yml: "yaml",
  toml: "toml",
};

/** "Convert to Nice": opens the result as a new file, which is not saved yet, so nothing is overwritten. */
export async function convertFile(chosen: unknown): Promise<void> {
  const document =
    chosen instanceof Uri ? await workspace.openTextDocument(chosen) : window.activeTextEditor?.document;
  if (!document) return void window.showErrorMessage("Open a JSON, YAML or TOML file to convert.");
  try {
    const source = document.getText();
    const from = FORMATS[extname(document.fileName).slice(1).toLowerCase()] ?? FORMATS[document.languageId];
    // Bytes where there are any: the editor has replaced those that were not in its encoding.
    const saved =
      document.isDirty || document.isUntitled || !source.includes("\ufffd")
        ? source
        : await workspace.fs.readFile(document.uri);
    const { text, warnings } = convert(saved, {
      from: from ?? guessFormat(source),
      to: "nice",
      fileName: basename(document.fileName),
    });
    const editor = await window.showTextDocument(await newDocument(document));
    await editor.edit((builder) => builder.insert(editor.document.positionAt(0), text));
    showWarnings(warnings);
  } catch (error) {
    showRefusal(error);
  }
}

/** Named after its source, unless that name is taken. */
async function newDocument({ uri, isUntitled }: TextDocument): Promise<TextDocument> {
  const target = uri.with({ path: uri.path.replace(/(?:\.[^./]*)?$/, ".nice") });
  const isOpen = workspace.textDocuments.some((open) => open.uri.path === target.path);
  const exists = await workspace.fs.stat(target).then(
    () => true,
    () => false,
  );
  if (isUntitled || isOpen || exists) return workspace.openTextDocument({ language: "nice" });
  return workspace.openTextDocument(target.with({ scheme: "untitled" }));
}
