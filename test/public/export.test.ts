// Other people's files, into Nice and out again. NICE_PUBLIC_SUITES names the folder that holds them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convert, type Format } from "@nice-data/convert";
import { createSchemaStore } from "@nice-data/schema/node";
import { Ajv, type ValidateFunction } from "ajv";
import Ajv04 from "ajv-draft-04";
import formats from "ajv-formats";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import { loadAll } from "js-yaml";
import { expect, test } from "vitest";

const folder = process.env.NICE_PUBLIC_SUITES;
if (!folder) throw new Error("Set NICE_PUBLIC_SUITES to the folder with schemastore/. See CONTRIBUTING.md.");
const list = (...path: string[]): string[] => readdirSync(join(folder, ...path));
const read = (...path: string[]): string => readFileSync(join(folder, ...path), "utf8");
const store = createSchemaStore();

function ajvFor(name: string): Promise<ValidateFunction> {
  const schemaAt = (url: string): { $schema: string } =>
    JSON.parse(read("schemastore/schemas", `${url.replace(/.*\/|\.json$/g, "")}.json`)) as {
      $schema: string;
    };
  const schema = schemaAt(name);
  const draft = /draft-04|2019|2020/.exec(schema.$schema)?.[0] ?? "";
  const Validator = { "draft-04": Ajv04.default, "2019": Ajv2019, "2020": Ajv2020 }[draft] ?? Ajv;
  const loadSchema = (url: string): Promise<object> => Promise.resolve(schemaAt(url));
  const ajv = new Validator({
    strict: false,
    validateSchema: false,
    logger: false,
    unicodeRegExp: false,
    loadSchema,
  });
  return formats.default(ajv).compileAsync(schema);
}

/** As Nice invites: text that looks like a number, a boolean or null has no sigil. */
function unmarked(nice: string): string {
  return nice.replace(/^([^|>+#\n]*(?::|-) )\| ([\w.]+)$/gm, "$1$2");
}

test.each(list("schemastore/valid"))(
  "Ajv accepts the export of %s's files",
  { timeout: 60_000 },
  async (name) => {
    const isValid = await ajvFor(name);
    const schema = store.load(join(folder, "schemastore/schemas", `${name}.json`));
    for (const file of list("schemastore/valid", name)) {
      const from = file.split(".").at(-1)!.replace("yml", "yaml") as Format;
      const nice = unmarked(convert(read("schemastore/valid", name, file), { from, to: "nice" }).text);
      const [json, yaml] = (["json", "yaml"] as const).map(
        (to) => convert(nice, { from: "nice", to, schema }).text,
      );
      expect([file, isValid(JSON.parse(json!)), isValid.errors]).toEqual([file, true, null]);
      expect(loadAll(yaml!)).toEqual([JSON.parse(json!)]);
    }
  },
);

const HAS_DUPLICATE_KEY = /etcd-controller|scaleio/;

test.each(list("real-files/kubernetes").filter((file) => !HAS_DUPLICATE_KEY.test(file)))(
  "%s comes back as the same documents",
  (file) => {
    const source = read("real-files/kubernetes", file);
    const nice = convert(source, { from: "yaml", to: "nice", documents: "list" }).text;
    const yaml = convert(nice, { from: "nice", to: "yaml", documents: "split" }).text;
    expect(loadAll(yaml)).toEqual(loadAll(source).filter(Boolean));
  },
);
