// `npm start`: runs Prettier on an untidy copy of the examples, so that there
// is something to see and the working tree stays clean.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./workspace.ts";

const { resolve } = createRequire(import.meta.url);
const SHOWN = "examples/service.nice";
const SHOWN_LINES = 12;

function untidy(text: string): string {
  return text
    .replace(/^ +/gm, "$&$&")
    .replace(/^(\w+): /gm, "$1:    ")
    .replace(/\[ (\w.*) \]/g, (_, items: string) => `[${items.replaceAll(", ", ",")}]`);
}

function show(title: string, folder: string): void {
  const lines = readFileSync(join(folder, SHOWN), "utf8").split("\n").slice(0, SHOWN_LINES);
  console.log(`\n${title}\n\n${lines.map((line) => `    ${line}`).join("\n")}\n    …`);
}

const examples = readdirSync(join(ROOT, "examples"))
  .filter((name) => name.endsWith(".nice"))
  .map((name) => ({ path: `examples/${name}`, text: readFileSync(join(ROOT, "examples", name), "utf8") }));
const copy = mkdtempSync(join(tmpdir(), "nice-demo-"));
try {
  mkdirSync(join(copy, "examples"));
  for (const { path, text } of examples) writeFileSync(join(copy, path), untidy(text));
  writeFileSync(
    join(copy, ".prettierrc"),
    JSON.stringify({ plugins: [resolve("@nice-data/prettier-plugin")] }),
  );

  show(`An untidy copy of ${SHOWN}:`, copy);
  console.log('\n$ prettier --write "**/*.nice"');
  execFileSync(process.execPath, [resolve("prettier/bin/prettier.cjs"), "--write", "**/*.nice"], {
    cwd: copy,
    stdio: "inherit",
  });
  show("Formatted:", copy);

  const different = examples.filter(({ path, text }) => readFileSync(join(copy, path), "utf8") !== text);
  for (const { path } of different) console.log(`\nThe formatted copy differs from ${path}.`);
  if (different.length === 0)
    console.log(`\nAll ${examples.length} copies now match the files in examples/.`);
} finally {
  rmSync(copy, { recursive: true });
}
