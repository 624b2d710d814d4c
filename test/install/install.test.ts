// Installs the packages in an empty folder, by each route that the README shows. Needs the npm registry.
import { cpSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { manifestIn, ROOT } from "../../tools/scripts/workspace.ts";
import { blocksOf, readPage } from "../docs/pages.ts";
import { Folder } from "../support/folder.ts";
import { LspClient } from "../support/lsp-client.ts";

// Neither the workspace's commands nor the settings that pnpm gives its scripts may help.
const env = Object.fromEntries(
  Object.entries(process.env).map(([name, value]) => [
    name,
    /^(?:npm_(?:package|lifecycle|execpath|command)|pnpm_|npm_config_verify_deps|NODE_PATH$)/i.test(name)
      ? undefined
      : value,
  ]),
);

const ESBUILD = `esbuild@${manifestIn(join(ROOT, "test")).devDependencies!.esbuild}`;

function install(project: Folder, ...specifiers: string[]): void {
  project.succeed("npm", ["install", "--no-audit", "--no-fund", ...specifiers], { env });
}

/** Runs a command that the project has installed. */
function local(project: Folder, command: string, ...args: string[]): string {
  return project.succeed(join(project.path, "node_modules/.bin", command), args, { env });
}

/** A project whose files import the packages by `prefix` and their short name. */
function newProject(prefix: string): Folder {
  return new Folder({
    "package.json": '{ "private": true, "type": "module" }',
    ".prettierrc": `{ "plugins": ["${prefix}prettier-plugin"] }`,
    "eslint.config.js": `import nice from "${prefix}eslint-plugin";\nexport default [nice.configs.recommended];`,
    "tsconfig.json":
      '{ "compilerOptions": { "strict": true, "module": "nodenext", "target": "es2023" }, "files": ["main.ts"] }',
    "main.ts": `
      import { convert } from "${prefix}convert";
      import { decode, NiceError, parse } from "${prefix}core";
      import { editFile } from "${prefix}core/node";
      import { parseCst, printCst, setIn, type DocumentNode } from "${prefix}cst";
      import nice, { type NiceRule } from "${prefix}eslint-plugin";
      import { format } from "${prefix}format";
      import { projectSettings } from "${prefix}format/node";
      import { lint } from "${prefix}lint";
      import nicePrettier from "${prefix}prettier-plugin";
      import { SchemaStore } from "${prefix}schema";
      import { defineConfig } from "eslint/config";
      import type { Config } from "prettier";
      import { z } from "zod";

      const cst: DocumentNode = setIn(parseCst(format("# kept\\nport:   80\\n")), ["port"], 8080);
      const text = printCst(cst);
      const { port }: { port: number } = decode(text, z.object({ port: z.int() }));
      // @ts-expect-error A path is an array.
      void (() => setIn(cst, "port", 1));
      export const rule: NiceRule = { create: () => ({ Entry: ({ key }) => void key.length }) };
      export const configs: [unknown, Config] = [defineConfig(nice.configs.recommended), { plugins: [nicePrettier] }];
      let isNiceError = false;
      try { parse("a:b\\n"); } catch (error) { isNiceError = error instanceof NiceError; }
      const schema = { properties: { port: { maximum: 99 } } };
      const findings = lint(text, { schemas: new SchemaStore(), rules: { schema: ["error", { schema }] } });
      console.log(JSON.stringify([
        text,
        port,
        convert(text, { from: "nice", to: "toml" }).text,
        isNiceError,
        findings.map(({ rule }) => rule),
        await editFile("edited.nice", (cst) => setIn(cst, ["a"], 2)),
        (await projectSettings("app.nice")).isConfigured,
      ]));
    `,
    "edited.nice": "a: 1\n",
    "main.cjs": `console.log(require("${prefix}core").parse("a: 1\\n").a, require("${prefix}eslint-plugin").configs.recommended.name);`,
    "jest.config.json": blocksOf(readPage("docs/install.md")).find(
      ({ argument }) => argument === "jest.config.json",
    )!.text,
    "spec/package.json": '{ "type": "commonjs" }',
    "spec/nice.test.js": `
      const { parse } = require("${prefix}core");
      const { parseCst, printCst, setIn } = require("${prefix}cst");
      const { format } = require("${prefix}format");
      const { convert } = require("${prefix}convert");
      const { lint } = require("${prefix}lint");
      const { SchemaStore } = require("${prefix}schema");
      test("the libraries", () => {
        const text = printCst(setIn(parseCst(format(convert("a = 1", { from: "toml", to: "nice" }).text)), ["a"], 2));
        expect([parse(text), lint(text, { schemas: new SchemaStore() })]).toEqual([{ a: "2" }, []]);
      });
    `,
  });
}

function expectHostsToWork(project: Folder): void {
  project.write("app.nice", "# kept\nports:   [80,443]\r\n");
  local(project, "prettier", "--write", "**/*.nice");
  expect(project.read("app.nice")).toBe("# kept\nports: [ 80, 443 ]\n");

  project.write("app.nice", "a : 1\na: 2\n");
  expect(() => local(project, "eslint", "--fix", "app.nice")).toThrow(/2:1 .*nice\/no-duplicate-keys/);
  expect(project.read("app.nice")).toBe("a: 1\na: 2\n");
}

function expectLibrariesToWork(project: Folder): void {
  local(project, "tsc");
  expect(JSON.parse(project.succeed(process.execPath, ["main.js"], { env }))).toEqual([
    "# kept\nport: 8080\n",
    8080,
    "# kept\nport = 8080\n",
    true,
    ["schema"],
    true,
    true,
  ]);
  expect(project.read("edited.nice")).toBe("a: 2\n");
  expect(project.succeed(process.execPath, ["main.cjs"], { env })).toBe("1 nice/recommended\n");

  project.write("ci.yaml", "port: 80 # kept\n");
  project.write("schema.json", '{ "properties": { "port": { "type": "integer", "maximum": 99 } } }');
  local(project, "nice-data", "convert", "ci.yaml", "ci.nice");
  local(project, "nice-data", "set", "ci.nice", "port", "8080");
  expect(project.read("ci.nice")).toBe("# kept\nport: 8080\n");
  expect(() => local(project, "nice-data", "check", "--schema", "schema.json", "ci.nice")).toThrow(
    /ci\.nice:2:7: port: The value must be <= 99/,
  );
}

/** An application that imports one file, with its type, and loads its settings from another. */
function expectApplicationToWork(project: Folder, prefix: string): void {
  project.write("imported.nice", "id: 12345678901234567890\n");
  project.write("x.nice", "port: 80\n");
  project.write(
    "application.ts",
    `import { loadConfig } from "${prefix}config";
    import { z } from "zod";
    import imported from "./imported.nice";
    const id: bigint = imported.id;
    const { port }: { port: number } = loadConfig(z.object({ port: z.int() }), { files: ["x.nice"] }).value;
    console.log(id, port);`,
  );
  project.write(
    "bundle.ts",
    `import nice from "${prefix}loader/esbuild";
    import niceRollup from "${prefix}loader/rollup";
    import niceVite from "${prefix}loader/vite";
    import niceWebpack from "${prefix}loader/webpack";
    import { build } from "esbuild";
    void [niceRollup(), niceVite(), niceWebpack()];
    await build({
      entryPoints: ["application.js"], outfile: "bundled.js", bundle: true, format: "esm", packages: "external", plugins: [nice()],
    });`,
  );
  project.write(
    "tsconfig.application.json",
    JSON.stringify({
      extends: "./tsconfig.json",
      compilerOptions: { allowArbitraryExtensions: true },
      files: ["application.ts", "bundle.ts"],
    }),
  );
  local(project, "nice-data", "types", "imported.nice");
  local(project, "tsc", "--project", "tsconfig.application.json");
  const node = (...args: string[]): string =>
    project.succeed(process.execPath, args, { env: { ...env, FORCE_COLOR: undefined } });
  node("bundle.js");
  for (const args of [["--import", `${prefix}loader/register`, "application.js"], ["bundled.js"]])
    expect(node(...args)).toBe("12345678901234567890n 80\n");
}

async function expectServerToWork(project: Folder): Promise<void> {
  const client = await new LspClient(join(project.path, "node_modules/.bin/nice-language-server")).start();
  const uri = pathToFileURL(join(project.path, "new.nice")).href;
  const diagnostics = await client.open(uri, "# $schema: schema.json\nport:   8080\n");
  const edits = await client.request("formatting", uri, { options: { tabSize: 2, insertSpaces: true } });
  client.stop();
  expect(diagnostics).toMatchObject([{ message: "port: The value must be <= 99; found `8080`." }]);
  expect(edits).toMatchObject([{ newText: "" }]);
}

test("from tarballs, with the oldest hosts that the peer ranges allow", async () => {
  const project = newProject("@nice-data/");
  project.succeed("npm", ["run", "tarballs"], { cwd: ROOT, env });
  const tarballs = readdirSync(join(ROOT, "tarballs")).map((name) => join(ROOT, "tarballs", name));
  const oldest = (host: string): string[] =>
    manifestIn(ROOT)
      .peerDependencies![host]!.match(/[\d.]+/g)!
      .map((version) => `${host}@${version}`);
  const [firstEslint, ...laterEslints] = oldest("eslint");
  install(
    project,
    ...tarballs,
    ...oldest("prettier"),
    firstEslint!,
    "typescript@5.5.4",
    "zod@4.3.6",
    ESBUILD,
  );
  expectHostsToWork(project);
  expectLibrariesToWork(project);
  expectApplicationToWork(project, "@nice-data/");
  await expectServerToWork(project);
  for (const eslint of laterEslints) {
    install(project, eslint);
    expectHostsToWork(project);
  }
  install(project, "jest@30", "@babel/preset-env@7");
  local(project, "jest");
});

test("from a git URL, with the hosts that we develop on", async () => {
  // A repository of the working tree, so that uncommitted changes count too.
  const repository = new Folder();
  cpSync(ROOT, repository.path, {
    recursive: true,
    filter: (path) => !["node_modules", ".git"].includes(basename(path)),
  });
  repository.succeed("git", ["init"]);
  repository.succeed("git", ["add", "."]);
  repository.succeed("git", ["-c", "user.name=test", "-c", "user.email=", "commit", "--message", "Copy"]);

  const project = newProject("nice-data/");
  const hosts = ["prettier", "eslint", "typescript"].map(
    (name) => `${name}@${manifestIn(ROOT).devDependencies![name]}`,
  );
  install(project, `git+${pathToFileURL(repository.path).href}`, ...hosts, "zod@4.6.7", ESBUILD);
  expectHostsToWork(project);
  expectLibrariesToWork(project);
  expectApplicationToWork(project, "nice-data/");
  await expectServerToWork(project);
});
