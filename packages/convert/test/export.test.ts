import { convert, type ConvertOptions } from "@nice-data/convert";
import { SchemaStore } from "@nice-data/schema";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";

const load = (schema: object): ConvertOptions["schema"] => new SchemaStore().from(schema);
const toYaml = (text: string, options?: Partial<ConvertOptions>): string =>
  convert(text, { from: "nice", to: "yaml", ...options }).text;

describe("by a schema", () => {
  const tagged = {
    anyOf: ["a", "b"].map((tag) => ({
      type: "object",
      properties: { [tag]: { type: "null" } },
      required: [tag],
    })),
  };

  test.each<[object, string, string, string?]>([
    [{ type: "boolean" }, "no", "false"],
    [{ type: "null" }, "nil", "null"],
    [{ type: "string" }, "1.10", '"1.10"'],
    [{ type: "string" }, "2026-01-31", '"2026-01-31"'],
    [{ type: "string" }, "80,443", '"80,443"'],
    [{ type: "string" }, ":day", '":day"', ":day"],
    [{ pattern: "^1" }, "15", '"15"'],
    [{ description: "Anything" }, "15", "15"],
    [{ type: "number" }, "1.10", "1.10"],
    [{ type: "number" }, "3.14159265358979323846", "3.14159265358979323846"],
    [{ type: "number" }, "-01_0.50", "-10.50"],
    [{ type: "number" }, "0x0.8p0", "0.5"],
    [{ type: "integer" }, "0644", "644"],
    [{ type: "integer" }, "0x8000_0000_0000_0000", "9223372036854775808"],
    [{ enum: ["second"] }, ".second", '"second"', "second"],
    [tagged, ".a", '{ "a": null }', "{ a: null }"],
    [tagged, "{ .b: nil }", '{ "b": null }', "{ b: null }"],
  ])("under %j, %s is %s", (v, text, json, yaml = json) => {
    const schema = load({ properties: { v } });
    const asJson = convert(`v: ${text}\n`, { from: "nice", to: "json", schema });
    expect([asJson.text.replace(/\s+/g, " "), asJson.warnings]).toEqual([`{ "v": ${json} } `, []]);
    expect(toYaml(`v: ${text}\n`, { schema })).toBe(`v: ${yaml}\n`);
  });

  const schema = load({ properties: { a: { type: "boolean" }, n: { type: "number" } } });

  test("a misfit is a warning, and the rest keeps its types", () =>
    expect(convert("a: no\nn: x\n", { from: "nice", to: "toml", schema })).toEqual({
      text: 'a = false\nn = "x"\n',
      warnings: [{ code: "schema-mismatch", path: ["n"], message: "n: Expected a number, found `x`." }],
    }));

  test("a misfit is inferred", () =>
    expect(toYaml("- 1.0\n", { schema: load({ items: { type: "integer" } }) })).toBe("- 1.0\n"));

  test("`scalars` sets the schema aside", () =>
    expect(toYaml("a: no\n", { schema, scalars: "infer" })).toBe('a: "no"\n'));

  test("JSON refuses `inf` at its line", () =>
    expect(thrownBy(() => convert("a: no\nn: inf\n", { from: "nice", to: "json", schema }))).toMatchObject({
      code: "unrepresentable",
      line: 2,
      path: ["n"],
    }));

  test("a schema that is not loaded is refused", () =>
    expect(thrownBy(() => toYaml("a\n", { schema: { type: "string" } as never })).code).toBe(
      "invalid-option",
    ));
});

test.each([
  ["# one\n-\n  a: 1\n\n# two\n- [ x ]\n- | 5\n# end\n", '# one\na: 1\n---\n# two\n- x\n---\n"5"\n# end\n'],
  ["# $schema: list.json\n- a\n", "# $schema: list.json\na\n"],
  ["a: [ 1 ]\n", "a: [1]\n"],
  ["[]\n", ""],
])("%j is split into documents", (text, yaml) => expect(toYaml(text, { documents: "split" })).toBe(yaml));

describe("text that Ruby would type", () => {
  test.each([":8080", "::1", "1,000", "-1,000.5", "0x1,F", "08:30", "yEs", "nULL", ".iNf"])(
    "%s keeps its quotes",
    (text) => {
      const quoted = `a: "${text}"\n`;
      for (const from of ["yaml", "json"] as const)
        expect(toYaml(convert(`{ "a": "${text}" }`, { from, to: "nice" }).text)).toBe(quoted);
      expect(convert(quoted, { from: "yaml", to: "yaml" }).text).toBe(quoted);
    },
  );

  test("a symbol stays bare, even from brackets", () => {
    const nice = convert("unit: :day\norder: [:day, :month]\n", { from: "yaml", to: "nice" }).text;
    expect(nice).toBe("unit: :day\norder: [ :day, :month ]\n");
    expect(toYaml(nice)).toBe("unit: :day\norder:\n  - :day\n  - :month\n");
  });

  test("a key is quoted too", () => expect(toYaml("1,000: a\n")).toBe('"1,000": a\n'));
});

test("a control character in a TOML comment is still refused", () =>
  expect(thrownBy(() => convert("a = 1 # \u0001\n", { from: "toml", to: "nice" })).code).toBe(
    "invalid-syntax",
  ));
