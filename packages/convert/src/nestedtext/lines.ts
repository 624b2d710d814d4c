import { afterMarks } from "../comment-text.ts";
import type { Comments } from "../comments.ts";
import type { Job } from "../job.ts";

/** A line with data. Offsets are into the source. */
export interface NestedTextLine {
  readonly type: "item" | "entry" | "key" | "string" | "inline";
  readonly depth: number;
  /** After the indentation. */
  readonly start: number;
  readonly end: number;
  readonly key: string;
  /** What follows the tag and its space. */
  readonly text: string;
}

// eslint-disable-next-line no-control-regex -- Python, which defines the format, counts these as spaces
const UNICODE_SPACE = /[\p{White_Space}\x1c-\x1f]/u;

/** True for what NestedText takes as white space around keys. */
export function isSpace(character: string | undefined): boolean {
  return character !== undefined && UNICODE_SPACE.test(character);
}

/** The text without white space at either end. */
export function strip(text: string): string {
  let [start, end] = [0, text.length];
  while (isSpace(text[start])) start++;
  while (end > start && isSpace(text[end - 1])) end--;
  return text.slice(start, end);
}

const TAGS: Partial<Record<string, NestedTextLine["type"]>> = { "-": "item", ":": "key", ">": "string" };

/** The lines with data, each read only when it is asked for, so that the first fault is the one reported. */
export function* linesOf(job: Job, comments: Comments): Generator<NestedTextLine, undefined> {
  for (const { 0: whole, index } of job.text.matchAll(/[^\n]+/g)) {
    const depth = whole.search(/[^ ]/);
    if (depth < 0) continue;
    const content = whole.slice(depth);
    const place = { depth, start: index + depth, end: index + whole.length };
    if (content.startsWith("#")) comments.add(place.start, [afterMarks(content)]);
    else if (!isSpace(content[0])) yield { ...place, ...classify(content, place.start, job) };
    else if (strip(content).startsWith("#"))
      comments.add(place.end - content.length + content.indexOf("#"), [afterMarks(strip(content))]);
    else if (strip(content) !== "")
      throw job.errorAt(
        place.start,
        "NestedText is indented with plain spaces only. Replace this character.",
      );
  }
}

function classify(content: string, start: number, job: Job): Pick<NestedTextLine, "type" | "key" | "text"> {
  const tagged = content.length === 1 || content[1] === " " ? TAGS[content[0]!] : undefined;
  if (tagged) return { type: tagged, key: "", text: content.slice(2) };
  if (content.startsWith("[") || content.startsWith("{")) return { type: "inline", key: "", text: content };
  const colon = content.search(/:(?: |$)/);
  if (colon < 0)
    throw job.errorAt(start, "This is not a NestedText line. Write `key: value`, `- item` or `> text`.");
  return { type: "entry", key: strip(content.slice(0, colon)), text: content.slice(colon + 2) };
}
