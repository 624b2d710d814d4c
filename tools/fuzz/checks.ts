// What must hold for any text. Each check throws if it does not.
import { deepStrictEqual as assertEqual } from "node:assert";
import { convert } from "@nice-data/convert";
import { decode, DecodeError, parse, stringify, toValue } from "@nice-data/core";
import * as cstApi from "@nice-data/cst";
import { NiceError, parseCst, printCst, visit, type DocumentNode } from "@nice-data/cst";
import nice from "@nice-data/eslint-plugin";
import { format } from "@nice-data/format";
import { fix } from "@nice-data/lint";
import { SchemaStore } from "@nice-data/schema";
import { Linter } from "eslint";
import fc from "fast-check";
import { EXACT, toExact } from "../../test/support/cases.ts";
import { comparable, editFor, editSeeds, type Plain } from "../../test/support/edits.ts";
import { jsonSchemas } from "../../test/support/schemas.ts";
import { Random } from "../random.ts";

/** The same text and seed always give the same run. */
export type Check = (text: string, seed: number) => void;

/** The result, or nothing if it is refused in the one way that is allowed. */
function unlessRefused<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof NiceError) return undefined;
    throw error;
  }
}

const ANY_DOCUMENT = { duplicateKeys: "last", empty: "scalar" } as const;

function exactValue(text: string, lenient: boolean): unknown {
  return toExact(parse(text, { ...EXACT, ...ANY_DOCUMENT, lenient }));
}

function commentsOf(text: string): string[] {
  const comments: string[] = [];
  visit(parseCst(text), (node) => node.type === "Comment" && comments.push(node.text.replace(/^ /, "")));
  return comments;
}

function isReadable(cst: DocumentNode): boolean {
  return cst.diagnostics.every(({ repairable }) => repairable);
}

const parser: Check = (text) => {
  const cst = parseCst(text);
  assertEqual(printCst(cst), text);
  const options = { ...ANY_DOCUMENT, lenient: true };
  const value = unlessRefused(() => parse(text, options));
  assertEqual(value, isReadable(cst) ? toValue(cst, options) : undefined);
  if (value !== undefined) assertEqual(parse(stringify(value), { scalars: "infer" }), value);
};

const formatter: Check = (text, seed) => {
  const random = new Random(seed);
  const options = {
    tabWidth: random.pick([1, 2, 4]),
    useTabs: random.below(4) === 0,
    printWidth: random.pick([0, 10, 24, 80]),
    proseWrap: random.pick(["preserve", "always", "never"] as const),
    keepAlignment: random.below(2) === 0,
  };
  if (!isReadable(parseCst(text)))
    return assertEqual(
      unlessRefused(() => format(text, options)),
      undefined,
    );
  const formatted = format(text, options);
  assertEqual(exactValue(formatted, false), exactValue(text, true));
  assertEqual(commentsOf(formatted), commentsOf(text));
  assertEqual(format(formatted, options), formatted);
};

const EDIT_SEEDS = fc.sample(editSeeds, { seed: 1, numRuns: 20_000 });

const edits: Check = (text, seed) => {
  const random = new Random(seed);
  const plainOf = (cst: DocumentNode): Plain => toValue(cst, { lenient: true, maps: "map" }) as Plain;
  let cst = parseCst(text);
  const wasValid = cst.diagnostics.length === 0;
  for (let step = 0; step < 4 && unlessRefused(() => plainOf(cst)) !== undefined; step++) {
    const edit = editFor(plainOf(cst), random.pick(EDIT_SEEDS));
    if (!edit) continue;
    const call = (cstApi as unknown as Record<string, (...args: unknown[]) => DocumentNode>)[edit.call]!;
    // A tree as the value, now and then, to try copying.
    const donor = edit.call === "setIn" && random.below(4) === 0 ? parseCst(text) : undefined;
    const next = unlessRefused(() => call(cst, edit.path, ...(donor ? [donor] : edit.args)));
    if (!next) continue;
    assertEqual(next, parseCst(printCst(next)));
    assertEqual(
      next.diagnostics.filter(({ repairable }) => wasValid || !repairable),
      [],
    );
    if (donor) assertEqual(toValue(cstApi.getIn(next, edit.path)!), toValue(donor, { lenient: true }));
    else assertEqual(comparable(plainOf(next)), comparable(edit.expected));
    cst = next;
  }
};

const linter = new Linter();

const lintFixes: Check = (text, seed) => {
  const sorts = seed % 2 === 0;
  const rules = {
    "nice/first-sigil": "error",
    "nice/key-casing": "error",
    "nice/sort-keys": sorts ? "error" : "off",
  } as const;
  const config = [nice.configs.recommended, { rules, linterOptions: { noInlineConfig: true } }];
  const { output, messages } = linter.verifyAndFix(text, config, "a.nice");
  if (!isReadable(parseCst(text))) return;
  if (messages.some(({ fatal }) => fatal)) return assertEqual(output, text);
  assertEqual(parse(output, ANY_DOCUMENT), parse(text, { ...ANY_DOCUMENT, lenient: true }));
  if (!sorts) assertEqual(exactValue(output, false), exactValue(text, true));
  assertEqual(commentsOf(output).sort(), commentsOf(text).sort());
  for (const { fix: edit } of messages.flatMap(({ suggestions = [] }) => suggestions)) {
    assertEqual(
      parseCst(output.slice(0, edit.range[0]) + edit.text + output.slice(edit.range[1])).diagnostics,
      [],
    );
  }
};

/** `lint` takes any text, and its fixes keep the value and the comments. */
const libraryLint: Check = (text, seed) => {
  const rules = { "key-casing": "error", "sort-keys": seed % 2 === 0 ? "error" : "off" } as const;
  const fixed = fix(text, { rules });
  if (fixed.findings.some(({ rule }) => rule === "syntax")) assertEqual(fixed.text, text);
  else if (isReadable(parseCst(text))) {
    const lenient = { ...ANY_DOCUMENT, lenient: true };
    assertEqual(parse(fixed.text, lenient), parse(text, lenient));
    assertEqual(commentsOf(fixed.text).sort(), commentsOf(text).sort());
  }
  for (const { edit } of fixed.findings.flatMap(({ suggestions }) => suggestions)) {
    const [start, end] = edit.range;
    assertEqual([start >= 0, start <= end, end <= fixed.text.length], [true, true, true]);
  }
};

const SCHEMAS = fc.sample(jsonSchemas, { seed: 1, numRuns: 2000 });
const store = new SchemaStore();

/** `decode` throws the issues that the check has, and a plain schema reads as the loaded one does. */
const schemas: Check = (text, seed) => {
  const plain = new Random(seed).pick(SCHEMAS);
  const loaded = store.from(plain);
  const cst = parseCst(text);
  const options = { ...ANY_DOCUMENT, lenient: true };
  const issues = unlessRefused(() => loaded.check(cst));
  const guided = unlessRefused(() => decode(text, plain, options));
  if (!issues || !cst.value || !isReadable(cst)) return;
  try {
    const value = decode(text, loaded, options);
    assertEqual([issues, guided ?? value], [[], value]);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    assertEqual(error.issues, issues);
  }
};

function reader(from: "nestedtext" | "conl"): Check {
  const toJson = (text: string): string => convert(text, { from, to: "json" }).text;
  return (text) => {
    const json = unlessRefused(() => toJson(text));
    if (json === undefined) return;
    const rewritten = unlessRefused(() => convert(text, { from, to: from }).text);
    if (rewritten !== undefined) assertEqual(toJson(rewritten), json);
    const converted = unlessRefused(() => convert(text, { from, to: "nice" }).text);
    if (converted === undefined) return;
    assertEqual(format(converted), converted);
    assertEqual(
      parse(converted, ANY_DOCUMENT),
      JSON.parse(json, (_, value: unknown) => value ?? ""),
    );
  };
}

/** The checks, each with the format that it reads. */
export const CHECKS: Record<string, readonly [format: "nice" | "nestedtext" | "conl", check: Check]> = {
  parser: ["nice", parser],
  formatter: ["nice", formatter],
  edits: ["nice", edits],
  "lint fixes": ["nice", lintFixes],
  lint: ["nice", libraryLint],
  schemas: ["nice", schemas],
  NestedText: ["nestedtext", reader("nestedtext")],
  CONL: ["conl", reader("conl")],
};
