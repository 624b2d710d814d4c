import nice from "@nice-data/eslint-plugin";
import { expect, test } from "vitest";
import { Folder } from "../../../../test/support/folder.ts";
import { testRule, VERSIONS } from "../tester.ts";

const member = (kind: string, size: object): object => ({
  type: "object",
  properties: { kind: { const: kind }, size },
  required: ["kind", "size"],
});
const schema = {
  type: "object",
  properties: {
    port: { type: "integer", maximum: 9999 },
    country: { type: "string" },
    mail: { type: "string", format: "email" },
    db: { type: "object", required: ["host"] },
    shapes: {
      type: "array",
      items: { oneOf: [member("box", { type: "integer", minimum: 1 }), member("text", { type: "string" })] },
    },
  },
  additionalProperties: false,
};
const options = [{ schema }];

testRule(
  "schema",
  [
    { code: "port: 0x50\ncountry: no\nshapes: [ { kind: text, size: 1 } ]\n", options },
    { code: "[ ja ]\n", options: [{ schema: { items: [{ type: "boolean" }] }, trueWords: ["ja"] }] },
    { code: "", options },
  ],
  [
    {
      code: "port: «10000»\nmail: «x»\n«extra»: 1\n",
      options,
      errors: [/^port: The value must be <= 9999; found `10000`/, /email/, /^extra: Unknown key/],
    },
    {
      code: "port: «| 80»\ndb: «{ user: x }»\n",
      options,
      errors: [/Expected an integer, found the string/, /^db.host: .*is missing/],
    },
    {
      code: "shapes:\n  - { kind: box, size: «0» }\n  - { kind: box, size: «x» }\n",
      options,
      errors: [/>= 1/, /Expected an integer/],
    },
    { code: "«»a: 1\n", options: [{ schema: "absent.json" }], errors: [/absent.json cannot be read/] },
  ],
);

test.each(VERSIONS)(
  "%s follows a file's `# $schema:` line, and sees the schema change",
  async (_, { ESLint }) => {
    const folder = new Folder({
      "conf/app.schema.nice": "properties:\n  port: { $ref: port.json }\n",
      "conf/port.json": '{ "type": "integer" }',
      "conf/a.nice": "# $schema: ./app.schema.nice\nport: x\n",
      "gone.nice": "# note\n# $schema: gone.json\nport: x\n",
      "none.nice": "port: x\n",
      "url.nice": "# $schema: https://example.org/s.json\nport: x\n",
    });
    const lint = async (...options: object[]): Promise<string[]> => {
      const eslint = new ESLint({
        cwd: folder.path,
        overrideConfigFile: true,
        overrideConfig: {
          files: ["**/*.nice"],
          plugins: { nice },
          language: "nice/nice",
          rules: { "nice/schema": ["error", ...options] },
        },
      });
      const results = await eslint.lintFiles(["conf/a.nice", "gone.nice", "none.nice", "url.nice"]);
      return results.flatMap(({ messages }) =>
        messages.map(({ line, column, message }) => `${line}:${column} ${message}`),
      );
    };
    const gone = expect.stringMatching(/^2:12 .*gone.json cannot be read: there is no such file/);
    expect(await lint()).toEqual(["2:7 port: Expected an integer, found `x`.", gone]);
    folder.write("conf/port.json", '{ "type": "boolean" }');
    expect(await lint({ trueWords: ["x"] })).toEqual([gone]);
    expect(await lint({ schema: { type: "object" } })).toEqual([]);
  },
);

test("the schema package is not loaded until a schema is used", () => {
  const script = `
    import { createRequire } from "node:module";
    import { Linter } from "eslint";
    import nice from "@nice-data/eslint-plugin";
    const config = { files: ["*.nice"], plugins: { nice }, language: "nice/nice", rules: { "nice/schema": "error" } };
    for (const text of ["a: 1\\n", "# $schema: s.json\\na: 1\\n"]) {
      new Linter().verify(text, config, "a.nice");
      console.log(Object.keys(createRequire(import.meta.url).cache).some((file) => /packages.schema.dist/.test(file)));
    }`;
  expect(new Folder().node(["--input-type=module", "-e", script], { cwd: import.meta.dirname })).toEqual({
    status: 0,
    stdout: "false\ntrue\n",
    stderr: "",
  });
});
