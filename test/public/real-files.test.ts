// YAML and TOML as people write them. NICE_PUBLIC_SUITES names the folder that holds `real-files/`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, type Format } from "@nice-data/convert";
import { parse } from "@nice-data/core";
import { getIn, parseCst } from "@nice-data/cst";
import nice from "@nice-data/eslint-plugin";
import { format } from "@nice-data/format";
import { Linter } from "eslint";
import { loadAll } from "js-yaml";
import { parse as parseToml } from "smol-toml";
import { describe, expect, test } from "vitest";
import { parseAllDocuments } from "yaml";
import { thrownBy } from "../support/cases.ts";
import { niceComments, wordsOf, yamlBlockLists, yamlComments } from "./yaml-outline.ts";

if (!process.env.NICE_PUBLIC_SUITES)
  throw new Error("Set NICE_PUBLIC_SUITES to the folder with real-files/. See CONTRIBUTING.md.");
const folder = join(process.env.NICE_PUBLIC_SUITES, "real-files");

function filesLike(pattern: RegExp): { name: string; source: string }[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    pattern.test(name),
  );
  return names.map((name) => ({ name, source: readFileSync(join(folder, name), "utf8") }));
}

function to(target: Format, from: Format, source: string): string {
  return convert(source, { from, to: target, documents: "list" }).text;
}

/** Real files name schemas that are not among them. */
const LINT: Linter.Config[] = [nice.configs.recommended, { rules: { "nice/valid-schema-line": "off" } }];

function expectSoundNice(text: string, value: unknown): void {
  expect(parse(text, { scalars: "infer" })).toEqual(value);
  expect(format(text)).toBe(text);
  expect(new Linter().verify(text, LINT, "a.nice")).toEqual([]);
}

const yamlFiles = filesLike(/\.ya?ml$/).map((file) => ({
  ...file,
  fault: parseAllDocuments(file.source).flatMap(({ errors }) => errors)[0],
}));

describe("YAML", () => {
  const valueOf = (source: string): unknown => {
    const documents = loadAll(source);
    return documents.length > 1 ? documents : documents[0];
  };

  test.each(yamlFiles.filter(({ fault }) => !fault))("$name", ({ source }) => {
    const text = to("nice", "yaml", source);
    expectSoundNice(text, valueOf(source));
    expect(valueOf(to("yaml", "nice", text))).toEqual(valueOf(source));

    const [before, after] = [yamlComments(source), niceComments(text)];
    expect(after.map(({ words }) => words).sort()).toEqual(before.map(({ words }) => words).sort());
    expect(after).toEqual(expect.arrayContaining(before.filter(({ canStay }) => canStay)));

    const cst = parseCst(text);
    expect(yamlBlockLists(source).filter((path) => getIn(cst, path)?.type !== "BlockList")).toEqual([]);
  });

  test.each(yamlFiles.filter(({ fault }) => fault))(
    "$name is refused with its cause",
    ({ source, fault }) => {
      expect(thrownBy(() => to("nice", "yaml", source))).toMatchObject({
        code: fault!.code === "DUPLICATE_KEY" ? "duplicate-key" : "invalid-syntax",
        line: fault!.linePos![0].line,
      });
    },
  );
});

describe("TOML", () => {
  const valueOf = (source: string): unknown => JSON.parse(JSON.stringify(parseToml(source)));
  const commentsOf = (source: string): string[] =>
    Array.from(source.matchAll(/"""[^]*?"""|'''[^]*?'''|"(?:\\.|[^"\\])*"|'[^']*'|(#.*)/g))
      .flatMap(([, comment]) => (comment === undefined ? [] : wordsOf(comment)))
      .sort();
  const headersOf = (source: string): string[] => source.match(/^\[.*?(?=\]+$)/gm) ?? [];

  test.each(filesLike(/\.toml$/))("$name", ({ source }) => {
    const text = to("nice", "toml", source);
    expectSoundNice(text, valueOf(source));
    expect(
      niceComments(text)
        .map(({ words }) => words)
        .sort(),
    ).toEqual(commentsOf(source));

    const back = to("toml", "nice", text);
    expect([valueOf(back), commentsOf(back)]).toEqual([valueOf(source), commentsOf(source)]);
    // An inline table that Nice had to open comes back as a section, and extends its table's header.
    const isKept = (header: string): boolean => back.includes(`${header}]`) || back.includes(`${header}.`);
    expect(headersOf(source).filter((header) => !isKept(header))).toEqual([]);
  });
});
