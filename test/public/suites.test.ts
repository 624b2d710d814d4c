// Other people's test suites. NICE_PUBLIC_SUITES names the folder that holds them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { convert } from "@nice-data/convert";
import { parse } from "@nice-data/core";
import { parseCst, printCst } from "@nice-data/cst";
import { format } from "@nice-data/format";
import { describe, expect, test } from "vitest";
import { EXACT, thrownBy, toExact, type Exact } from "../support/cases.ts";

const folder = process.env.NICE_PUBLIC_SUITES;
if (!folder)
  throw new Error(
    "Set NICE_PUBLIC_SUITES to the folder with nice/, nestedtext/ and conl/. See CONTRIBUTING.md.",
  );
const read = (name: string): string => readFileSync(join(folder, name), "utf8");

describe("Nice", () => {
  test.each(Object.entries(JSON.parse(read("nice/expected.json")) as Record<string, Exact>))(
    "%s",
    (name, value) => {
      const text = read(`nice/${name}`);
      expect(printCst(parseCst(text))).toBe(text);
      expect([text, format(text)].map((source) => toExact(parse(source, EXACT)))).toEqual([value, value]);
    },
  );

  test("deep-flow.nice", () => {
    const text = read("nice/deep-flow.nice");
    expect(printCst(parseCst(text))).toBe(text);
    let depth = 0;
    for (let value = parse(text); typeof value === "object"; value = Object.values(value!)[0]) depth++;
    expect(depth).toBe(20_000);
  });
});

function expectValue(source: string | Uint8Array, from: "nestedtext" | "conl", value: unknown): void {
  const toValue = (text: string | Uint8Array): unknown =>
    JSON.parse(convert(text, { from, to: "json" }).text);
  expect(toValue(source)).toEqual(value);
  expect(toValue(convert(source, { from, to: from }).text)).toEqual(value);
}

describe("NestedText", () => {
  interface Case {
    load_in: string;
    load_out: unknown;
    load_err: { lineno?: number };
  }
  const cases = (JSON.parse(read("nestedtext/tests.json")) as { load_tests: Record<string, Case> })
    .load_tests;
  const bytesOf = (name: string): Buffer => Buffer.from(cases[name]!.load_in, "base64");
  const OTHER_ENCODINGS = ["frump", "asylum"];

  test.each(Object.entries(cases).filter(([name]) => !OTHER_ENCODINGS.includes(name)))(
    "%s",
    (name, { load_out, load_err: { lineno } }) => {
      if (lineno === undefined) expectValue(bytesOf(name), "nestedtext", load_out);
      else
        expect(thrownBy(() => convert(bytesOf(name), { from: "nestedtext", to: "json" }))).toMatchObject({
          name: "NiceError",
          line: lineno + 1,
        });
    },
  );

  test("frump, which is marked Latin-1 but is all ASCII", () =>
    expectValue(bytesOf("frump"), "nestedtext", cases.frump!.load_out));

  test("asylum expects UTF-16 to fail, but we read it", () => {
    const toJson = (source: string | Buffer): string =>
      convert(source, { from: "nestedtext", to: "json" }).text;
    expect(toJson(bytesOf("asylum"))).toBe(toJson(bytesOf("asylum").toString("utf16le")));
  });
});

describe("CONL", () => {
  const casesIn = (name: string): string[][] =>
    read(`conl/${name}`)
      .split("\n===\n")
      .map((text) => text.replaceAll("␉", "\t").replaceAll("␊", "\r").replaceAll("␠", " ").split("\n---\n"));

  test.each(casesIn("examples.txt"))("%j", (source, json) => expectValue(source, "conl", JSON.parse(json)));

  test.each(casesIn("errors.txt"))("%j is refused", (source, message) => {
    const bytes = Buffer.from(source).map((byte) => (byte === 0x3f ? 0xff : byte));
    expect(thrownBy(() => convert(bytes, { from: "conl", to: "json" }))).toMatchObject({
      name: "NiceError",
      line: parseInt(message),
    });
  });

  test.each(["spec.conl", "example.conl"])("%s keeps its value through CONL and YAML", (name) => {
    const source = read(`conl/${name}`);
    expectValue(
      source,
      "conl",
      JSON.parse(
        convert(convert(source, { from: "conl", to: "yaml" }).text, { from: "yaml", to: "json" }).text,
      ),
    );
  });
});
