import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { convert, type Format } from "@nice-data/convert";
import { decode, parse, parseStream, stringify } from "@nice-data/core";
import { parseCst, printCst, setIn, sortIn } from "@nice-data/cst";
import niceLint from "@nice-data/eslint-plugin";
import { format } from "@nice-data/format";
import { lint } from "@nice-data/lint";
import nicePrettier from "@nice-data/prettier-plugin";
import { Linter } from "eslint";
import * as prettier from "prettier";
import { ROOT } from "../scripts/workspace.ts";
import { flat } from "./inputs.ts";
import { scratchFolder } from "./scratch.ts";
import type { Task } from "./timing.ts";

const LENIENT = { lenient: true, duplicateKeys: "last" } as const;
const ANY_SCHEMA = {
  type: ["object", "array", "number", "string"],
  additionalProperties: { $ref: "#" },
  items: { $ref: "#" },
};

/** The value with every list reversed, and every third text changed. */
function changed(value: unknown): unknown {
  if (typeof value === "string") return value.length % 3 === 0 ? `${value}!` : value;
  if (Array.isArray(value)) return value.map(changed).reverse();
  return Object.fromEntries(Object.entries(value as object).map(([key, child]) => [key, changed(child)]));
}

function* chunksOf(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let at = 0; at < bytes.length; at += 1024) yield bytes.subarray(at, at + 1024);
}

/** Prepares an input outside the timing, and gives the task that uses it. */
function using<Prepared>(
  prepare: (text: string) => Prepared,
  run: (prepared: Prepared) => unknown,
): (text: string) => Task {
  return (text) => {
    const prepared = prepare(text);
    return () => run(prepared);
  };
}

function onText(run: (text: string) => unknown): (text: string) => Task {
  return using((text) => text, run);
}

function converters(other: Format): [string, (text: string) => Task][] {
  const write = (text: string): string => convert(text, { from: "nice", to: other }).text;
  return [
    [`convert to ${other}`, onText(write)],
    [
      `convert from ${other}`,
      using(
        (text) => flat(write(text)),
        (text) => convert(text, { from: other, to: "nice" }),
      ),
    ],
  ];
}

/** In this process, so that its memory counts. */
async function runCheck(folder: string): Promise<void> {
  process.argv.splice(2, Infinity, "check", folder);
  await import(pathToFileURL(join(ROOT, "packages/cli/dist/main.js")).href);
  await once(process, "beforeExit");
}

/** Every way in which a document can reach us. */
export const ENTRY_POINTS: Record<string, (text: string) => Task> = {
  parseCst: onText((text) => printCst(parseCst(text))),
  parse: onText((text) => parse(text, LENIENT)),
  parseStream: using(
    (text) => Buffer.from(text),
    (bytes) => parseStream(chunksOf(bytes), LENIENT),
  ),
  decode: onText((text) => decode(text, ANY_SCHEMA, LENIENT)),
  stringify: using((text) => parse(text, LENIENT), stringify),
  reconcile: using(
    (text) => ({ cst: parseCst(text), value: changed(parse(text, LENIENT)) }),
    ({ cst, value }) => printCst(setIn(cst, [], value)),
  ),
  sortIn: using(parseCst, (cst) => printCst(sortIn(cst, []))),
  format: onText((text) => format(text, { proseWrap: "always" })),
  Prettier: onText((text) =>
    prettier.formatWithCursor(text, {
      parser: "nice",
      plugins: [nicePrettier],
      cursorOffset: text.length >> 1,
    }),
  ),
  ESLint: onText((text) =>
    new Linter().verify(
      text,
      [niceLint.configs.recommended, { rules: { "nice/sort-keys": "error" } }],
      "a.nice",
    ),
  ),
  "nice-data check": using((text) => scratchFolder({ "a.nice": text }), runCheck),
  lint: onText((text) => lint(text, { rules: { "sort-keys": "error" } })),
  ...Object.fromEntries((["json", "yaml", "toml", "nestedtext", "conl"] as const).flatMap(converters)),
};
