// Comments that stand directly above an entry or item, and yet are not about it.
import { isSchemaLine } from "../../spelling/schema-line.ts";
import { unicode } from "../../unicode-pattern.ts";

/** What opens a copyright or licence notice. Not "The licence key." or "Copyright shown in the footer." */
const noticePattern = (): RegExp =>
  unicode`(?:[Cc]opyright|COPYRIGHT):?\s*(?:\([Cc]\)|©|\d{4}|(?:by )?\p{Lu})|©|\([Cc]\)\s*\d{4}|SPDX-\w|[Aa]ll [Rr]ights [Rr]eserved|[Ll]icen[cs]ed (?:under|to)\b|^\W*(?:@|(?=.*:))[Ll]icen[cs]e(?::|(?<=@\w+) )|\b(?:MIT|BSD|ISC|Apache|[AL]?GPL|MPL|Public)\b.{0,24}[Ll]icen[cs]e|\b(?:under|governed by|subject to)\b.{0,60}[Ll]icen[cs]e|\bis free software\b|\bLICEN[CS]E\b`;

/** What the further lines of a notice hold. */
const LEGAL_WORDS =
  /\blicen[cs]e|copyright|warrant|permi(?:ssion|tted)|redistribut|\bliab|"as is"|applicable law|\bthis (?:file|software|program|source|work)\b|\bthe software\b|proprietary|confidential|^\W*(?:authors?:|<?https?:)/i;

/** It starts with three of one mark, has two on each side, or ends in four. */
const bannerPattern = (): RegExp =>
  unicode`^(?!\s*-----(?:BEGIN|END) )\s*(?:([^\p{L}\p{N}\s.,!?'"\x60()[\]{}])\1(?:\1| .* \1\1$)|.*([^\p{L}\p{N}\s.,!?'"\x60()[\]{}])\2{3}$|(?<=^)#)`;

/** Banners and notices have short lines, and this keeps the search of a huge one short. */
const MAX_LINE_LENGTH = 400;

/** True for the text of a comment such as `# ---- Network ----`, or of the rule above or below a title. */
export function isBannerLine(text: string): boolean {
  return text.length <= MAX_LINE_LENGTH && bannerPattern().test(text);
}

/** How many of the comments that open a file, given by their texts, are its notice or its schema line. */
export function countFileComments(texts: readonly string[]): number {
  const lines = texts.map((text) => text.slice(0, MAX_LINE_LENGTH));
  return Math.max(endOfNotice(lines), lines.findIndex(isSchemaLine) + 1);
}

function endOfNotice(lines: readonly string[]): number {
  const opens = (text: string): boolean => noticePattern().test(text);
  // The words that tell may be cut by the end of a line.
  const first = lines.findIndex(
    (line, at) => opens(line) || (isWrapped(line) && opens(line + (lines[at + 1] ?? ""))),
  );
  if (first < 0) return 0;
  let end = first + 1;
  for (let at = end; at < lines.length; at++) {
    const line = lines[at]!;
    const goesOn =
      at === end && (!unicode`[\p{L}\p{N}]`.test(line) || continuesSentence(lines[at - 1]!, line));
    // A last line that only mentions a licence is about the first entry.
    const isLegal =
      LEGAL_WORDS.test(line) && (at < lines.length - 1 || !/^\W*(?:the )?licen[cs]e/i.test(line));
    if (goesOn || isLegal || noticePattern().test(line)) end = at + 1;
  }
  return end;
}

/** Notices are wrapped prose, in lower case or all in capitals. */
function continuesSentence(above: string, line: string): boolean {
  return isWrapped(above) && unicode`^\W*(?:\p{Ll}|\P{Ll}*$)`.test(line);
}

function isWrapped(line: string): boolean {
  return line.length > 50 && unicode`[\p{L},]$`.test(line);
}
