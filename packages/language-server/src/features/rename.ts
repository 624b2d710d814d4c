import { NiceError, printCst, renameIn } from "@nice-data/cst";
import { isMap, Positions, Writable, type Span, type TextEdit } from "@nice-data/cst/internal";
import type { Position, Range, WorkspaceEdit } from "vscode-languageserver";
import { keyRangeOf, type Document } from "../document.ts";
import { smallEdits } from "../small-edits.ts";

function entryAt(document: Document, position: Position): Span | undefined {
  const offset = document.offsetAt(position);
  const span = document.spanAt(offset);
  return offset <= (keyRangeOf(span)?.[1] ?? -1) ? span : undefined;
}

/** The key at a position, if there is one. */
export function prepareRename(document: Document, position: Position): Range | null {
  const entry = entryAt(document, position);
  return entry ? document.rangeOf(keyRangeOf(entry)!) : null;
}

/** Gives the entry at a position another key. Throws if the map cannot have that one. */
export function rename(document: Document, position: Position, key: string): WorkspaceEdit | null {
  const entry = entryAt(document, position);
  return entry ? document.changeOf(renameEdits(document, entry, key)) : null;
}

/** The edits that give an entry another key. Throws if the map cannot have that one. */
export function renameEdits(document: Document, entry: Span, key: string): TextEdit[] {
  const problem = Writable.keyProblem(key);
  if (problem) throw new NiceError("unrepresentable", problem);
  const map = entry.parent!.node;
  if (isMap(map) && map.entries.some((other) => other !== entry.node && other.key === key))
    throw new NiceError("duplicate-key", "The map already has this key. Choose another.");
  try {
    return smallEdits(document.text, printCst(renameIn(document.cst, Positions.pathOf(entry), key)));
  } catch (error) {
    // The edits take no broken file and no repeated key, and renaming may be how those are mended.
    const { node, start } = entry;
    const isPlain = (node.type === "Entry" || Writable.canBeInlineKey(key)) && !key.startsWith("\ufeff");
    if (!isPlain || !("key" in node)) throw error;
    return [{ range: [start, start + node.key.length + node.marker.indexOf(":")], text: key }];
  }
}
