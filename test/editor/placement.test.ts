import { expect, test } from "vitest";
import { convertExcerpt } from "../../editors/vscode/src/excerpt.ts";
import { place, type Position } from "../../editors/vscode/src/placement.ts";

const LOG = "log:\n  level: 1";

/** `‸` marks the cursor, and `«` and `»` a selection. */
function paste(marked: string, clipboard: string): string {
  const text = marked.replace(/[‸«»]/g, "");
  const positionOf = (mark: RegExp): Position => {
    const lines = marked.slice(0, marked.search(mark)).replace("«", "").split("\n");
    return { line: lines.length - 1, character: lines.at(-1)!.length };
  };
  const offsetOf = ({ line, character }: Position): number =>
    text.split(/(?<=\n)/, line).join("").length + character;
  const selection = { start: positionOf(/[‸«]/), end: positionOf(/[‸»]/) };
  const { start, end, insert } = place(text, selection, convertExcerpt(clipboard).text, "  ");
  return text.slice(0, offsetOf(start)) + insert + text.slice(offsetOf(end));
}

test.each([
  ["‸", LOG, "log:\n  level: 1\n"],
  ["ser‸ver:\n  host: x\n", LOG, "server:\n  host: x\nlog:\n  level: 1\n"],
  ["‸server:\n  host: x\n", LOG, "log:\n  level: 1\nserver:\n  host: x\n"],
  ["server:‸\n  host: x\n", LOG, "server:\n  log:\n    level: 1\n  host: x\n"],
  ["server:\n‸  host: x\n", LOG, "server:\n  log:\n    level: 1\n  host: x\n"],
  ["server:\n‸\n  host: x\n", LOG, "server:\n  log:\n    level: 1\n  host: x\n"],
  ["server:\n# no‸te\n  host: x\n", LOG, "server:\n# note\n  log:\n    level: 1\n  host: x\n"],
  ["server:\n  host: x‸\nb: 1\n", LOG, "server:\n  host: x\n  log:\n    level: 1\nb: 1\n"],
  ["server:\n  host: x\n  ‸\nb: 1\n", "c: 2", "server:\n  host: x\n  c: 2\nb: 1\n"],
  ["a: 1\n‸", "b: 2", "a: 1\nb: 2\n"],
  ["a: 1‸", "b: 2", "a: 1\nb: 2"],
  ["a: x:‸\n", "b: 2", "a: x:\nb: 2\n"],
  ["a: 1\r\nb: ‸\r\n", "2", "a: 1\r\nb: 2\r\n"],
  ["a: «old»\nb: 1\n", "[1, 2]", "a:\n  - 1\n  - 2\nb: 1\n"],
  ["«a:\n  b: 1\n»c: 1\n", "d: 2", "d: 2\nc: 1\n"],
  ["a:«\n  b: 1\n»c: 3\n", "x: 5", "a:\n  x: 5\nc: 3\n"],
  ["«a: 1\n»\nc: 3\n", "x: 5", "x: 5\n\nc: 3\n"],
  ["«a»: 1\n", "d: 2", "d: 2\na: 1\n"],
  ["l:\n  - ‸\n", "a: 1", "l:\n  -\n    a: 1\n"],
  ["broken:1\nv: ‸\n", "2", "broken:1\nv: 2\n"],
  ["v: ‸\n", '">=20"', "v: | >=20\n"],
  ["v: ‸\n", '"+abc"', "v: | +abc\n"],
  ["v: ‸\n", '"|x"', "v: | |x\n"],
  ["v: ‸\n", '"no"', "v:\n  | no\n"],
  ["v:‸\n", "1.20", "v: 1.20\n"],
])("at %j, pasting %j gives %j", (marked, clipboard, expected) => {
  expect(paste(marked, clipboard)).toBe(expected);
});

test.each([
  ["a:\n  | Usage:‸\n", "x: 1", "does not fit"],
  ["a:\n  | one‸\n  > two\n", "x: 1", "does not fit"],
  ["a:\n  | one‸\n  > two\n", '"no"', "part of a string"],
  ["l:\n  - a‸\n", "x: 1", "does not fit"],
  ["a:‸\n  b: 1\n", "2", "does not fit"],
  ["a: 1\n‸", "2", "does not fit"],
  ["a: 1\n‸", "a: 2", "`a` would be there twice"],
  ["a:\n  x: 1\n«b:»\n  y: 2\n", "c: 3", "would belong to another key"],
])("at %j, pasting %j is refused", (marked, clipboard, message) => {
  expect(() => paste(marked, clipboard)).toThrow(message);
});
