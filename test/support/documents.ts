// Random valid documents, with the value that each stands for. Written from
// the language's rules, and sharing no code with the packages.
import fc from "fast-check";
import type { Exact } from "./cases.ts";

/** Every property test runs the same way each time. */
export const SEEDED = { seed: 20261218, numRuns: 500 };

export interface Sample {
  text: string;
  value: Exact;
}

interface Inline {
  text: string;
  value: Exact;
}

/** A comment or an empty line. A comment's depth is a wish, granted as far as it is valid. */
type Trivia = { depth: number; text: string } | null;

interface Line {
  above: readonly Trivia[];
  level: number;
  text: string;
}

interface Block {
  lines: Line[];
  value: Exact;
}

const WORDS = [
  "a",
  "b",
  "cd",
  "x y",
  "1",
  "1.10",
  "-1",
  "yes",
  "null",
  "é",
  "日本語",
  "😀",
  "a\tb",
  "\u00a0",
  "80 # web",
  '"q"',
  "- z",
  "a|",
  "k: v",
  "a rather long piece of text",
];
const KEYS = [
  "a",
  "b",
  "c",
  "name",
  "x y",
  "10",
  "2",
  "",
  "-",
  "-1",
  "+",
  "é",
  "__proto__",
  "a, b",
  "\ufeffz",
];
const COMMENTS = [
  "#",
  "# note",
  "#   wide",
  "# a: 1",
  "# prettier-ignore",
  "# eslint-disable-next-line x/y",
  "# @format",
];

const padding = fc.constantFrom("", " ", " ", " ", "   ");
const keys = fc.uniqueArray(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 4 });
const trivia = fc.oneof(
  { weight: 2, arbitrary: fc.constant([]) },
  {
    weight: 1,
    arbitrary: fc.array(
      fc.option(fc.record({ depth: fc.nat(4), text: fc.constantFrom(...COMMENTS) }), { freq: 3 }),
      { maxLength: 3 },
    ),
  },
);

function inlineValue(depth: number): fc.Arbitrary<Inline> {
  const scalar = fc.constantFrom("", "+1", "| s", ...WORDS).map((text) => ({ text, value: text }));
  return depth === 0
    ? scalar
    : fc.oneof({ weight: 3, arbitrary: scalar }, { weight: 1, arbitrary: inlineCollection(depth - 1) });
}

function inlineCollection(depth: number): fc.Arbitrary<Inline> {
  const member = fc.tuple(padding, inlineValue(depth), padding);
  const list = fc.array(member, { maxLength: 4 }).map((items) => {
    const body = items.map(([before, { text }, after]) => before + text + after).join(",");
    return { text: `[${body}]`, value: body === "" ? [] : items.map(([, { value }]) => value) };
  });
  const map = fc
    .tuple(keys, fc.array(member, { maxLength: 4 }), padding, fc.boolean())
    .map(([names, members, inside, hasComma]) => {
      const entries = members.slice(0, names.length).map((parts, at) => [names[at]!, ...parts] as const);
      const body = entries
        .map(([key, before, { text }, after]) => `${inside}${key}:${before}${text}${after}`)
        .join(",");
      return {
        text: `{${body}${hasComma && body ? "," : ""}${inside}}`,
        value: { map: entries.map(([key, , { value }]): [string, Exact] => [key, value]) },
      };
    });
  return fc.oneof(list, map);
}

const fragment = fc
  .tuple(
    fc.constantFrom("|", "+", ">"),
    fc.constantFrom("", " ", "  in", "out  ", "two  spaces and more words", ...WORDS),
    fc.boolean(),
  )
  .map(([sigil, text, hasTrailer]) => ({
    sigil,
    content: text,
    text: hasTrailer || /[ |]$/.test(text) ? `${sigil} ${text}|` : `${sigil} ${text}`.replace(/ $/, ""),
  }));

const JOINERS: Record<string, string> = { "|": "", "+": " ", ">": "\n" };

const blockString: fc.Arbitrary<Block> = fc
  .array(fc.tuple(trivia, fragment), { minLength: 1, maxLength: 4 })
  .map((parts) => ({
    lines: parts.map(([above, { text }]) => ({ above, level: 0, text })),
    value: {
      string: parts.map(([, { sigil, content }], at) => (at > 0 ? JOINERS[sigil] : "") + content).join(""),
    },
  }));

const afterMarker: fc.Arbitrary<Inline> = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom("", ...WORDS).map((text) => ({ text, value: text })) },
  { weight: 1, arbitrary: fragment.map(({ text, content }) => ({ text, value: { string: content } })) },
  { weight: 2, arbitrary: inlineCollection(2) },
);

function block(depth: number): fc.Arbitrary<Block> {
  const content: fc.Arbitrary<Inline | Block> =
    depth === 0 ? afterMarker : fc.oneof(afterMarker, block(depth - 1));
  const members = fc.array(fc.tuple(trivia, padding, content), { minLength: 1, maxLength: 4 });
  const collection = fc.tuple(fc.option(keys, { freq: 3 }), members).map(([names, all]): Block => {
    const used = all.slice(0, names?.length);
    const lines = used.flatMap(([above, extra, child], at) => {
      const marker = names ? `${names[at]}:` : "-";
      if (!("lines" in child))
        return { above, level: 0, text: child.text === "" ? marker : `${marker} ${extra}${child.text}` };
      return [
        { above, level: 0, text: marker },
        ...child.lines.map((line) => ({ ...line, level: line.level + 1 })),
      ];
    });
    const values = used.map(([, , { value }]) => value);
    return { lines, value: names ? { map: values.map((value, at) => [names[at]!, value]) } : values };
  });
  const ownLine = fc
    .tuple(trivia, inlineCollection(2))
    .map(([above, { text, value }]) => ({ lines: [{ above, level: 0, text }], value }));
  return fc.oneof(
    { weight: 6, arbitrary: collection },
    { weight: 1, arbitrary: blockString },
    { weight: 1, arbitrary: ownLine },
  );
}

/** Valid documents in every spelling. Each plain comment has its own number. */
export const documents: fc.Arbitrary<Sample> = fc
  .tuple(block(3), trivia, fc.constantFrom("  ", "    ", "\t", " "))
  .map(([{ lines, value }, end, unit]) => {
    const output: string[] = [];
    let level = 0;
    const addTrivia = (run: readonly Trivia[]): void => {
      for (const line of run)
        output.push(
          line
            ? unit.repeat(Math.min(line.depth, level + 1)) +
                line.text.replace("note", `note ${output.length}`)
            : "",
        );
    };
    for (const line of lines) {
      addTrivia(line.above);
      output.push(unit.repeat((level = line.level)) + line.text);
    }
    addTrivia(end);
    return { text: `${output.join("\n").replace(/^\ufeff/, "\n\ufeff")}\n`, value };
  });

const isString = (line: string): boolean => /(?:^|[-:] )[ \t]*[|+>] /.test(line);

/** Ways of saving a file that cause only repairable faults. */
const MISHAPS: ((text: string) => string)[] = [
  (text) => text.replace(/[^\n]+/g, (line) => (isString(line) ? line : `${line} \t`)),
  (text) => text.replace(/^([ \t]*)# note/gm, "$1#note"),
  (text) => text.replace(/^([ \t]*name): /gm, "$1 :\t"),
  (text) => text.replace(/^[ \t]*# *note/gm, "   \t$&"),
  (text) => text.replaceAll("\n", "\r\n"),
  (text) => text.replace(/\r?\n/g, "\r"),
  (text) => text.replace(/(?:\r\n|\r|\n)$/, ""),
  (text) => `\ufeff${text}`,
];

/** Documents with repairable faults, which read leniently as the same value. */
export const untidyDocuments: fc.Arbitrary<Sample> = fc
  .tuple(documents, fc.subarray(MISHAPS, { maxLength: 3 }))
  .map(([{ text, value }, mishaps]) => ({
    text: mishaps.reduce((saved, mishap) => mishap(saved), text),
    value,
  }));

/** What Nice's syntax is made of, and what it forbids. */
export const PIECES = [
  ..."\n\n\n   \t::--##||+>[]{},ab1\r\0\ufeff\u00a0\u2028\ud800😀",
  ": ",
  "- ",
  "| ",
  "\n  ",
  "\r\n",
];

/** Text that is mostly broken, in the ways that matter. */
export const brokenTexts: fc.Arbitrary<string> = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40 }),
  fc.string({ unit: "binary" }),
  fc
    .tuple(documents, fc.nat(), fc.nat(3), fc.constantFrom("", ...PIECES))
    .map(([{ text }, at, cut, piece]) => {
      const start = at % text.length;
      return text.slice(0, start) + piece + text.slice(start + cut);
    }),
);

const TEXTS = [
  "",
  " pad ",
  "two\nlines",
  "\n",
  "x, y",
  "a]",
  "b}",
  "[c",
  "+1",
  ">=2",
  "| p",
  "# h",
  "*a",
  "&a",
  "no",
  "0x1F",
  "---",
  "'s'",
  "\ufeff",
  "\u200dz",
  "80 #web",
  "80,",
  "*.{js",
  "f(a",
  "1 b: 2",
  ...WORDS,
];

/** Plain data that Nice can hold. */
export const data: fc.Arbitrary<unknown> = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: "small", maxDepth: 3 },
    fc.constantFrom(...TEXTS),
    fc.oneof(
      fc.nat(12),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.boolean(),
      fc.constant(null),
    ),
    fc.array(tie("value"), { maxLength: 4 }),
    fc
      .array(fc.tuple(fc.constantFrom(...KEYS), tie("value")), { maxLength: 4 })
      .map((entries) => Object.fromEntries(entries)),
  ),
})).value;

/** A key that Nice can hold. */
export const key: fc.Arbitrary<string> = fc.constantFrom(...KEYS, "new", "z");
