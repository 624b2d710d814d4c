// A licence notice and a schema line belong to the file, even directly above its first entry or item.
// docs/editing.md states the whole rule, under "Licence notices". Keep the two alike.
import { isDirective } from "../../spelling/directives.ts";
import { isSchemaLine } from "../../spelling/schema-line.ts";
import { unicode } from "../../unicode-pattern.ts";

/** The ways in which a line opens a notice. */
const OPENINGS = {
  datedCopyright: /(?:copyright:?|©|\(c\)) *(?:\d{4}|©|\(c\))/i,
  copyright: /^(?:©|(?:Copyright:?|COPYRIGHT:?|\([Cc]\)) +(?:the |by |[A-Z]))/,
  tag: /^(?:SPDX-|@licen[cs]e|Licen[cs]e:)/,
  grant: /^licen[cs]ed (?:under|to)\b|^(?:released|distributed) under .*licen[cs]e/i,
  stockPhrase: /all rights reserved|permission is hereby|redistribution and use|is free software/i,
  knownName:
    /^(?:the )?(?:MIT|BSD|ISC|Apache|GNU|[AL]?GPL|Mozilla|zlib)\b.{0,30}licen[cs]ed?(?! (?!v)[a-z])/i,
  title: /^(?:[A-Z][\w-]* ){2,}(?:Licen[cs]e|LICEN[CS]E)\b(?! (?!v)[a-z])/,
};

/** A grant in prose, which may be wrapped anywhere. */
const THIS_FILE_IS_LICENSED =
  /\bthis (?:file|source|software|program|library|project)\b.{0,120}\b(?:under|subject to|governed by|public)\b.{0,60}licen[cs]e/i;

/** What the further lines of a notice speak of. */
const LEGAL_WORDS =
  /licen[cs]e(?! file| key)|\bsee\b.*(?:licen[cs]e|copying)|copyright|warrant|\bliab|permission (?:is|to)\b|redistribut|\bth(?:is|e) software|proprietary|confidential|prohibited|contributors|^(?:version \d|authors?:|https?:)/i;

/** A longer line that ends in a word or a comma was probably wrapped. */
const FULL_LINE_LENGTH = 50;
/** Only this much of a line is searched, so that a huge comment takes linear time. */
const MAX_LINE_LENGTH = 1000;

/** How many of the comments that open a file, given by their texts, are its notice or its schema line. */
export function countFileComments(texts: readonly string[]): number {
  return Math.max(endOfNotice(texts), texts.findIndex(isSchemaLine) + 1);
}

function endOfNotice(texts: readonly string[]): number {
  const lines = texts.map((text) => (isDirective(text) || isSchemaLine(text) ? "" : withoutFrame(text)));
  const isGrant = (_: string, at: number): boolean =>
    THIS_FILE_IS_LICENSED.test(lines.slice(at, at + 3).join(" "));
  if (!lines.some(opensNotice) && !lines.some(isGrant)) return 0;
  let end = lines.findLastIndex((line) => opensNotice(line) || LEGAL_WORDS.test(line)) + 1;
  while (
    end < lines.length &&
    (isIndentedOrWordless(texts[end]!) || isWrapped(lines[end - 1] ?? "", lines[end]!))
  )
    end++;
  return end;
}

function opensNotice(line: string): boolean {
  return Object.values(OPENINGS).some((pattern) => pattern.test(line));
}

/** The line without the marks of a box that is drawn around it. */
function withoutFrame(text: string): string {
  return text.slice(0, MAX_LINE_LENGTH).replace(/^[ \t#*|/!<=-]+|[ \t][ \t#*|]*$/g, "");
}

function isIndentedOrWordless(text: string): boolean {
  return text.startsWith("   ") || !unicode`[\p{L}\p{N}]`.test(text);
}

/** True if `line` finishes the sentence above it. A copyright needs no full stop, so a capital after it starts anew. */
function isWrapped(above: string, line: string): boolean {
  const isUnfinished = above.length > FULL_LINE_LENGTH && /[\w,]$/.test(above) && !/:\/\/\S*$/.test(above);
  return isUnfinished && line !== "" && !(opensNotice(above) && /^[A-Z].*[a-z]/.test(line));
}
