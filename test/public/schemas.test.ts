// Other people's schemas. NICE_PUBLIC_SUITES names the folder that holds them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, type Format } from "@nice-data/convert";
import { stringify } from "@nice-data/core";
import { schemaFiles } from "@nice-data/core/internal/node";
import { NiceError, parseCst } from "@nice-data/cst";
import { SchemaStore } from "@nice-data/schema";
import { describe, expect, test } from "vitest";

const folder = process.env.NICE_PUBLIC_SUITES;
if (!folder)
  throw new Error(
    "Set NICE_PUBLIC_SUITES to the folder with schemastore/ and json-schema/. See CONTRIBUTING.md.",
  );
const list = (...path: string[]): string[] => readdirSync(join(folder, ...path));
const read = (...path: string[]): string => readFileSync(join(folder, ...path), "utf8");

describe("SchemaStore", { timeout: 60_000 }, () => {
  const store = new SchemaStore(schemaFiles);
  const pathOf = (name: string): string => join(folder, "schemastore/schemas", name);
  const filesIn = (kind: string): string[][] =>
    list("schemastore", kind).flatMap((name) => list("schemastore", kind, name).map((file) => [name, file]));

  function issuesOf(kind: string, name: string, file: string): string[] {
    const from = file.split(".").at(-1)!.replace("yml", "yaml") as Format;
    const { text } = convert(read("schemastore", kind, name, file), { from, to: "nice" });
    return store
      .load(pathOf(`${name}.json`))
      .check(parseCst(text))
      .map(({ message }) => message);
  }

  test.each(list("schemastore/schemas"))("%s loads", (name) =>
    expect(store.load(pathOf(name)).files[0]).toBe(pathOf(name)),
  );

  test.each(filesIn("valid"))("%s accepts %s", (name, file) =>
    expect(issuesOf("valid", name, file)).toEqual([]),
  );

  test("an invalid file is refused, unless its fault is a number or a boolean where text is wanted", () =>
    expect(
      filesIn("invalid")
        .filter(([name, file]) => issuesOf("invalid", name!, file!).length === 0)
        .map(([, file]) => file),
    ).toEqual([
      "invalid-application-descriptor.yaml",
      "must-use-string-error-message.json",
      "must-use-string-msbuild-sdk-version.json",
      "must-use-string-sdk-paths.json",
      "invalid_envs.json",
      "pattern.web-types.json",
    ]));
});

interface Group {
  description: string;
  schema: object | boolean;
  tests: { description: string; data: unknown; valid: boolean }[];
}

const DRAFTS = {
  draft4: "http://json-schema.org/draft-04/schema#",
  draft6: "http://json-schema.org/draft-06/schema#",
  draft7: "http://json-schema.org/draft-07/schema#",
  "draft2019-09": "https://json-schema.org/draft/2019-09/schema",
  "draft2020-12": "https://json-schema.org/draft/2020-12/schema",
};

/** True if the value has no number, boolean or null in it, so that it has only one reading. */
function hasOnlyText(value: unknown): boolean {
  return typeof value === "object" && value !== null
    ? Object.values(value).every(hasOnlyText)
    : typeof value === "string";
}

/** What came of one case: that it agrees, or why it does not. */
function outcomeOf(
  file: string,
  group: Group,
  { description, data, valid }: Group["tests"][number],
  $schema: string,
): string {
  let text: string;
  try {
    text = stringify(data);
  } catch (error) {
    if (error instanceof NiceError && error.code === "unrepresentable") return "Nice cannot hold the data";
    throw error;
  }
  const schema = typeof group.schema === "object" ? { $schema, ...group.schema } : group.schema;
  let isAccepted: boolean;
  try {
    isAccepted = new SchemaStore().from(schema).check(parseCst(text)).length === 0;
  } catch (error) {
    if (/leads nowhere: (?:nothing is fetched|there is no file)/.test(String(error)))
      return "needs a remote schema";
    throw error;
  }
  if (isAccepted === valid) return valid ? "valid, accepted" : "invalid, refused";
  if (file === "vocabulary.json") return "needs a remote schema";
  if (group.description === "ref overrides any sibling keywords")
    return "valid, but keywords beside $ref apply";
  if (description.includes("only an annotation")) return "valid, but formats are checked";
  if (hasOnlyText(data)) return `WRONG: ${file}: ${group.description}: ${description}`;
  return valid ? "valid, but a scalar is read as text" : "invalid, but a scalar can be text";
}

const AGREES = ["valid, accepted", "invalid, refused"];

// By number, since the suite's own words are not ours to copy. `--update` rewrites the list.
test(
  "the JSON Schema test suite differs in just the cases that are recorded",
  { timeout: 60_000 },
  async () => {
    const differing: Record<string, string[]> = {};
    let agreeing = 0;
    for (const [draft, $schema] of Object.entries(DRAFTS)) {
      for (const file of list("json-schema", draft)) {
        for (const [index, group] of (JSON.parse(read("json-schema", draft, file)) as Group[]).entries()) {
          for (const [at, one] of group.tests.entries()) {
            const outcome = outcomeOf(file, group, one, $schema);
            if (AGREES.includes(outcome)) agreeing++;
            else (differing[outcome] ??= []).push(`  ${draft}/${file}: group ${index}, test ${at}\n`);
          }
        }
      }
    }
    const sections = Object.entries(differing)
      .sort()
      .map(([reason, cases]) => `${reason}\n${cases.join("")}`);
    await expect(
      `${agreeing} cases agree with the suite. These do not:\n\n${sections.join("\n")}`,
    ).toMatchFileSnapshot("json-schema-differences.txt");
  },
);
