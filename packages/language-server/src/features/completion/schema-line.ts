// Completes `# $schema: ./app.schema.json`.
import { CompletionItemKind, type CompletionItem, type Position } from "vscode-languageserver";
import type { Document } from "../../document.ts";

/** Typing one of these opens the suggestions, but only on the schema line. */
export const PATH_TRIGGERS = ["$", "/"];

const HEAD = "# $schema: ";
const SCHEMA_FILE = /\.(?:jsonc?|nice)$/i;

/** The names in a folder, which is given as a path from the document's own. A folder's name ends in a slash. */
export type ListFolder = (path: string) => readonly string[];

/** The start of the schema line, or the next step of its path. Nothing if the cursor is on no such line. */
export function schemaLineCompletion(
  document: Document,
  position: Position,
  list: ListFolder,
): CompletionItem[] | undefined {
  const { start, text, indent } = document.lineAt(position.line);
  const offset = document.offsetAt(position);
  const typed = document.text.slice(start + indent.length, offset);
  if (!typed.startsWith("#") || !isAboveData(document.text.slice(0, start))) return undefined;
  const item = (label: string, newText: string, from: number, to: number): CompletionItem => ({
    label,
    kind: CompletionItemKind.File,
    filterText: newText,
    textEdit: document.editOf({ range: [from, to], text: newText }),
  });
  const path = /^#[ \t]*\$schema[ \t]*:[ \t]+(.*)/.exec(typed)?.[1];
  if (path === undefined) {
    const isAlone = text.trim() === typed.trim() && !document.text.includes("$schema:");
    const isStarted = HEAD.replaceAll(" ", "").startsWith(typed.replaceAll(" ", ""));
    const head = {
      ...item(HEAD.trim(), HEAD, offset - typed.length, offset),
      kind: CompletionItemKind.Keyword,
    };
    return isAlone && isStarted ? [head] : [];
  }
  // A path from the root of a server would be looked up on the network.
  if (/^(?:[a-z][a-z\d+.-]+:|[\\/]{2})/i.test(path)) return [];
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const rest = text.slice(offset - start);
  const restOfStep = /^[^/#]*/.exec(rest)![0];
  // Before a slash, only a folder can stand. A `#` starts a pointer into the schema, which stays.
  const isBeforeSlash = rest[restOfStep.length] === "/";
  const stepEnd = offset + (isBeforeSlash ? restOfStep.length + 1 : restOfStep.trimEnd().length);
  return list(folder)
    .filter(
      (name) =>
        (name.endsWith("/") || (SCHEMA_FILE.test(name) && !isBeforeSlash)) && !/[\p{Cc}#]/u.test(name),
    )
    .map((name) => item(name, name, offset - path.length + folder.length, stepEnd));
}

function isAboveData(textAbove: string): boolean {
  return !/^\ufeff?[ \t]*[^#\s]/m.test(textAbove);
}
