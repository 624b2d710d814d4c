// A licence notice and a schema line belong to the file, even directly above its first entry or item.
// docs/editing.md states the whole rule, under "Licence notices". Keep the two alike.
import { isDirective } from "../../spelling/directives.ts";
import { isSchemaLine } from "../../spelling/schema-line.ts";
import { unicode } from "../../unicode-pattern.ts";

/** A copyright, a tag or a licence's name. These need no full stop to be complete. */
const HEADINGS = [
  /(?:copyright:?|©|\(c\)) *(?:\d{4}|©|\(c\))/i,
  /(?:^|[,.;-] )(?:(?:[Cc]opyright|COPYRIGHT):? +(?:the |by |[A-Z])|©|\([Cc]\) *[A-Z])/,
  /^(?:SPDX-|Licen[cs]e:|@licen[cs]e|@copyright)/,
  // One ordinary word makes no name, as in "Driver License", unless a version follows.
  /^(?!(?:The )?(?!Apache)[A-Z][a-z]+ \w+\.?$|The [Ll]icen)(?:[A-Z\d][\w.-]* )+(?:[Ll]icen[cs]ed?|LICEN[CS]ED?)\b(?! (?![Vv]ersion|v\d)[A-Za-z])/,
];

/** A sentence that puts the file under a licence, or reserves its rights. */
const GRANTS = [
  /^licen[cs]ed (?:to .* )?under\b|all rights reserved/i,
  /^(?:This \w+ is )?(?:[Ll]icen[cs]ed|[Rr]eleased|[Dd]istributed) under (?:(?:the |an? )?(?:[A-Z]|terms)|.*licen[cs]e)/,
  /\bthis (?:file|source|code|software|program|library)\b.*\b(?:licen[cs]ed|(?:under|subject to|governed by|public)\b.*licen[cs]e)/i,
];

/** A sentence that is part of a notice which another sentence opens. */
const LEGAL_TEXT = [
  /licen[cs]e(?! file| key)|\b(?:see|in|under)\b.*licen[cs]e/i,
  /copyright|warrant|\bliab|redistribut|proprietary|confidential|prohibited|permission (?:is|to)\b|\bthis software\b/i,
  /^(?:this (?:file|source|code|program|library) |version \d|authors?:|https?:)/i,
];

/** A longer line was probably wrapped because it was full. */
const FULL_LINE_LENGTH = 50;
/** Only this much of a sentence is searched, so that a huge comment takes linear time. */
const MAX_SENTENCE_LENGTH = 1000;

/** One or more comment lines, up to one that ends a sentence. */
interface Sentence {
  text: string;
  /** The index of the line after it. */
  end: number;
}

/** How many of the comments that open a file, given by their texts, are its notice or its schema line. */
export function countFileComments(texts: readonly string[]): number {
  return Math.max(endOfNotice(texts), texts.findIndex(isSchemaLine) + 1);
}

function endOfNotice(texts: readonly string[]): number {
  const sentences = sentencesOf(texts);
  if (!sentences.some(({ text }) => opensNotice(text))) return 0;
  let { end } = sentences.findLast(({ text }) => opensNotice(text) || matchesAny(LEGAL_TEXT, text))!;
  while (end < texts.length && isIndentedOrWordless(texts[end]!)) end++;
  return end;
}

function matchesAny(patterns: readonly RegExp[], text: string): boolean {
  return patterns.some((pattern) => pattern.test(text));
}

function isHeading(text: string): boolean {
  return matchesAny(HEADINGS, text);
}

function opensNotice(sentence: string): boolean {
  return isHeading(sentence) || matchesAny(GRANTS, sentence);
}

function isIndentedOrWordless(text: string): boolean {
  return text.startsWith("   ") || !unicode`[\p{L}\p{N}]`.test(text);
}

function sentencesOf(texts: readonly string[]): Sentence[] {
  const lines = texts.map((text) => (isDirective(text) || isSchemaLine(text) ? "" : withoutFrame(text)));
  const sentences: Sentence[] = [];
  for (const [at, line] of lines.entries()) {
    const last = sentences.at(-1);
    if (last && continuesSentence(lines[at - 1]!, line)) {
      last.text = `${last.text} ${line}`.slice(0, MAX_SENTENCE_LENGTH);
      last.end = at + 1;
    } else sentences.push({ text: line, end: at + 1 });
  }
  return sentences;
}

/** The line without the marks of a box that is drawn around it. */
function withoutFrame(text: string): string {
  return text.slice(0, MAX_SENTENCE_LENGTH).replace(/^[ \t#*|/!<=-]+|[ \t][ \t#*|]*$/g, "");
}

function continuesSentence(above: string, line: string): boolean {
  if (above === "" || line === "" || isHeading(line) || /[.!?]$|:\/\/\S*$/.test(above)) return false;
  const isFull = above.length > FULL_LINE_LENGTH;
  const startsMidSentence = /^[a-z]|^[^a-z]*$/.test(line);
  if (isHeading(above)) return isFull && startsMidSentence;
  return startsMidSentence || (isFull && /[A-Za-z,]$/.test(above));
}
