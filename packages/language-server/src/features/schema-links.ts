// The ways from a document to its schema.
import { Positions } from "@nice-data/cst/internal";
import type { NamedSchema } from "@nice-data/schema";
import type { DocumentLink, Location, Position } from "vscode-languageserver";
import { URI } from "vscode-uri";
import type { Document } from "../document.ts";

/** Where the schema defines what is at a position. */
export function definition(document: Document, position: Position): Location | null {
  const offset = document.offsetAt(position);
  const named = schemaLineOf(document);
  const top = { line: 0, character: 0 };
  if (named?.status === "loaded" && named.file && named.range[0] <= offset && offset <= named.range[1])
    return { uri: URI.file(named.file).toString(), range: { start: top, end: top } };
  const span = document.spanAt(offset);
  if (!span.parent || span.node.type.startsWith("Block")) return null;
  const found = document.describe(Positions.pathOf(span))?.definition;
  if (!found) return null;
  const start = { line: found.line - 1, character: found.column - 1 };
  return { uri: URI.file(found.file).toString(), range: { start, end: start } };
}

/** A link on the `# $schema:` line. */
export function links(document: Document): DocumentLink[] {
  const named = schemaLineOf(document);
  if (!named) return [];
  const range = document.rangeOf(named.range);
  if (named.status === "loaded" && named.file) return [{ range, target: URI.file(named.file).toString() }];
  // No other scheme: a link such as `command:…` would let a file choose what a click runs.
  return /^https?:\/\//.test(named.reference) ? [{ range, target: named.reference }] : [];
}

/** A schema from the settings or the project file has no line, and so an empty range. */
function schemaLineOf({ surroundings: { named } }: Document): NamedSchema | undefined {
  return named && named.range[1] > 0 ? named : undefined;
}
