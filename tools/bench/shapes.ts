import { configText } from "./inputs.ts";

/** `line(0)`, `line(1)` and so on, up to about `size` characters. */
function repeat(size: number, line: (index: number) => string): string {
  const lines: string[] = [];
  for (let length = 0; length < size; length += lines.at(-1)!.length) lines.push(line(lines.length));
  return lines.join("");
}

/** Awkward documents, by their length in characters. */
export const SHAPES: Record<string, (size: number) => string> = {
  config: (size) => configText(Math.round(size / 526)),
  "one map": (size) =>
    repeat(size, (at) => `key-${at.toString(36)}-of-a-single-large-map: value ${1e9 - at}\n`),
  "one list": (size) => `list:\n${repeat(size, (at) => `  -\n    id: ${at}\n    group: g${at % 7}\n`)}`,
  "one inline line": (size) => `list: [ ${repeat(size, (at) => `é${at}, `)}end ]\n`,
  "one string": (size) =>
    `text:\n${repeat(size, (at) => `  ${at % 9 === 0 ? ">" : "+"} some words, ${at} more\n`)}`,
  "one long scalar": (size) => `text: ${"a#: 1".repeat(size / 5)}\n`,
  spaces: (size) => ["a:", "x", "y\nb: [", "c", "]\n#", "z\n"].join(" ".repeat(size / 5)),
  comments: (size) => `a: 1\n${repeat(size, (at) => (at % 50 === 0 ? "\n" : `# comment ${at}\n`))}b: 2\n`,
  "comments in deep blocks": (size) =>
    repeat(20_000, (at) => `${"\t".repeat(at)}a:\n`) + "#\n".repeat((size - 20_000) / 2),
  "a repairable fault a line": (size) => repeat(size, (at) => `key${at} : value\r\n`),
  "a fatal fault a line": (size) => repeat(size, (at) => `key${at}:value\n`),
  "one key repeated": (size) => repeat(size, (at) => `key: "value ${at}"\n`),
};

/** What takes the most memory for each character. */
export const WORST_SHAPES: Record<string, (size: number) => string> = {
  "nested brackets": (size) => `${"[".repeat(size / 2 - 1)}${"]".repeat(size / 2 - 1)}\n`,
  "bare dashes": (size) => "-\n".repeat(size / 2),
  "carriage returns": (size) => "\r".repeat(size),
};
