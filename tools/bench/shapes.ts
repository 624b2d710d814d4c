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

/** `unit` as often as fits between `head` and `tail`. */
function filled(head: string, unit: string, tail = ""): (size: number) => string {
  return (size) => head + unit.repeat(Math.floor((size - head.length - tail.length) / unit.length)) + tail;
}

/** Lines or entries with different keys, as short as those can be. */
function shortKeys(size: number, after: string): string {
  const letter = (at: number): string => String.fromCharCode(0x4e00 + (at % 4096));
  return repeat(size - 16, (at) => letter(at) + letter(at >> 12) + after);
}

const DEEP_BLOCKS = Array.from({ length: 1000 }, (_, at) => `${"\t".repeat(at)}a:\n`).join("");

/** What takes the most memory or time for each character. */
export const WORST_SHAPES: Record<string, (size: number) => string> = {
  "nested brackets": (size) => `${"[".repeat(size / 2 - 1)}${"]".repeat(size / 2 - 1)}\n`,
  "lists in lists": filled("[", "[[a]],", "]\n"),
  "maps in maps": filled("", `- ${"{:".repeat(1000)}${"}".repeat(1000)}\n`),
  "small lists": filled("", "- [,]\n"),
  "small blocks": filled("", "-\n -\n"),
  commas: filled("[", ",", "]\n"),
  "deep commas": filled("[".repeat(19), ",", `${"]".repeat(19)}\n`),
  "inline entries": filled("{", ":,", "}\n"),
  "bare dashes": filled("", "-\n"),
  "bare colons": filled("", ":\n"),
  "bare sigils": filled("", ">\n"),
  "dashes and empty lines": filled("", "-\n\n"),
  "ignored dashes": filled("# prettier-ignore\na:\n", " -\n"),
  "comments above a deep line": filled(DEEP_BLOCKS, "\t#\n", `${"\t".repeat(1000)}z: 1\n`),
  "empty lines": filled("", "\n"),
  "carriage returns": filled("", "\r"),
  "stray words": filled("a: 1\n", "x\n"),
  "missing spaces": filled("", "abcdef:g\n"),
  "tabs in brackets": filled("[", "\t,", "]\n"),
  "short keys": (size) => shortKeys(size, ":\n"),
  "short keys, one repeated": (size) => `a: 1\n${shortKeys(size, ": 1\n")}a: 2\n`,
  "combining marks": filled("", `- [ ${"e\u0301".repeat(34)} ]\n`),
};
