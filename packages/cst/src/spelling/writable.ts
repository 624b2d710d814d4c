// What can be written bare, inline or as a key.
import { codePointName } from "../errors.ts";
import { findForbidden, isOpener, isSigil, isWhitespace } from "../characters.ts";
import type { InlineCollectionNode } from "../tree/types.ts";
import { swallowsEntries } from "./lookalikes.ts";

/** Why no Nice file can hold this text, or nothing if one can. */
export function textProblem(text: string): string | undefined {
  const at = findForbidden(text, 0);
  if (at === text.length) return undefined;
  if (text[at] === "\r") return "Nice cannot hold a carriage return. Use line feeds alone.";
  const code = text.charCodeAt(at);
  const kind = code >= 0xd800 ? "lone surrogate" : "control character";
  return `Nice cannot hold the ${kind} ${codePointName(code)}, since it has no escapes. Remove it, or encode the text.`;
}

/** Why this cannot be a key, or nothing if it can. */
export function keyProblem(key: string): string | undefined {
  if (/^\w[\w./-]*$/.test(key)) return undefined;
  const cannot = (what: string): string => `A key cannot ${what}, since Nice has no quotes. Rename it.`;
  if (key.includes(":")) return cannot("hold a colon");
  if (key.includes("\n")) return cannot("hold a line break");
  if (hasWhitespaceEdge(key)) return cannot("start or end with whitespace");
  const start = /^(?:[#[{]|[-+|>] )/.exec(key)?.[0];
  return start === undefined ? textProblem(key) : cannot(`start with \`${start}\``);
}

function hasWhitespaceEdge(text: string): boolean {
  return isWhitespace(text.charCodeAt(0)) || isWhitespace(text.charCodeAt(text.length - 1));
}

function isScalarShaped(text: string): boolean {
  return !hasWhitespaceEdge(text) && !isOpener(text.charCodeAt(0)) && !text.includes("\n");
}

/** True if the text reads back as this scalar after `key: ` or `- `. */
export function canBeBlockScalar(text: string): boolean {
  return isScalarShaped(text) && !isSigil(text.charCodeAt(0));
}

/** True if the text reads back as this scalar when it is the whole document. */
export function canBeRootScalar(text: string): boolean {
  return isScalarShaped(text) && !/^(?:$|[#\ufeff]|[-+|>](?: |$))|:/.test(text);
}

/** True if the text can be written, and seen, as a scalar in an inline list or map. */
export function canBeInlineScalar(text: string, inList: boolean): boolean {
  return text !== "" && isScalarShaped(text) && !text.includes(",") && !text.includes(inList ? "]" : "}");
}

/** True for an inline key whose first character the reference parser drops. */
export function isSignedKey(key: string): boolean {
  return /^[-+|>]/.test(key);
}

/** True if a valid key can go in an inline map, for every parser and reader. */
export function canBeInlineKey(key: string): boolean {
  return !isSignedKey(key) && !swallowsEntries(key);
}

/** The lone character straight after the opening bracket, which the reference parser drops if that bracket is outermost. */
export function loneCharacter(collection: InlineCollectionNode): string | undefined {
  if (collection.punctuation[0]!.length > 1) return undefined;
  const first = collection.type === "InlineMap" ? collection.entries[0]! : collection.items[0]!;
  const text = first.type === "InlineEntry" ? first.key : first.type === "Scalar" ? first.text : "";
  return text.length === 1 && text < "\x80" ? text : undefined;
}

/** True if a string's text needs a `|` after it to read back the same. */
export function needsTrailer(text: string): boolean {
  return text.endsWith("|") || isWhitespace(text.charCodeAt(text.length - 1));
}
