// A licence notice and a schema line belong to the file, even directly above its first entry or item.
// docs/editing.md states the whole rule, under "Licence notices". Keep the two alike.
import { isDirective } from "../../spelling/directives.ts";
import { isSchemaLine } from "../../spelling/schema-line.ts";
import { unicode } from "../../unicode-pattern.ts";

const COPYRIGHT = /^(?:(?:[Cc]opyright|COPYRIGHT):? *(?:\([Cc]\)|©|\d|(?:by )?[A-Z])|©|\([Cc]\) *[\dA-Z])/;
const TAG = /^(?:SPDX-|Licen[cs]e:|@licen[cs]e|@copyright)/;
const LICENCE_NAME =
  /^(?!The Licen)(?:[A-Z\d][\w.-]* )+(?:Licen[cs]e|LICEN[CS]E)\b(?! (?![Vv]ersion|v\d)[A-Za-z])/;
const GRANT = /^(?:this \w+ is )?(?:licen[cs]ed|released|distributed) (?:to .* )?under\b/i;
const THIS_FILE = /\bthis (?:file|source|code|software|program|library)\b/i;
const LICENCE = /licen[cs]e/i;
const LEGAL_WORD = /warrant|\bliab|redistribut|proprietary|confidential|^authors?:|^https?:/i;
const POINTER = /\b(?:under|see|terms|copy|details|information)\b/i;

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
  let { end } = sentences.findLast(({ text }) => opensNotice(text) || isLegalText(text))!;
  while (end < texts.length && isIndentedOrWordless(texts[end]!)) end++;
  return end;
}

/** True for a copyright, a tag or a licence's name, which need no full stop to be complete. */
function isHeading(text: string): boolean {
  return COPYRIGHT.test(text) || TAG.test(text) || LICENCE_NAME.test(text);
}

function opensNotice(sentence: string): boolean {
  const subject = sentence.search(THIS_FILE);
  const licensesThisFile = subject >= 0 && LICENCE.test(sentence.slice(subject));
  return (
    isHeading(sentence) || GRANT.test(sentence) || licensesThisFile || /all rights reserved/i.test(sentence)
  );
}

function isLegalText(sentence: string): boolean {
  const pointsToLicence = (LICENCE.test(sentence) || /copyright/i.test(sentence)) && POINTER.test(sentence);
  return pointsToLicence || THIS_FILE.test(sentence) || LEGAL_WORD.test(sentence);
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
