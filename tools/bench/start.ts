// Whole processes: what a program pays that reads its config once.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../scripts/workspace.ts";
import type { Contest } from "./contest.ts";
import type { Input } from "./inputs.ts";
import { scratchFolder } from "./scratch.ts";
import type { Task } from "./timing.ts";

/** Extra certificates would add the same 40 ms to every side, and flatter us. */
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

function program(imports: string, call: string, file: string): string {
  return `import { readFileSync } from "node:fs";
    ${imports};
    const text = readFileSync("${file}", "utf8");
    console.log(Object.keys(${call}.services).length);`;
}

/** The contests of whole processes on one input. */
export function startContests({ nice, yaml, toml }: Input): Contest[] {
  const cwd = scratchFolder({
    "a.nice": nice,
    "a.yaml": yaml,
    "a.toml": toml,
    "empty.mjs": "",
    "nice.mjs": program('import { parse } from "@nice-data/core"', "parse(text)", "a.nice"),
    "yaml.mjs": program(
      'import { FAILSAFE_SCHEMA, load } from "js-yaml"',
      "load(text, { schema: FAILSAFE_SCHEMA })",
      "a.yaml",
    ),
    "toml.mjs": program('import { parse } from "smol-toml"', "parse(text)", "a.toml"),
  });
  symlinkSync(join(ROOT, "tools/node_modules"), join(cwd, "node_modules"));
  const node =
    (...args: string[]): Task =>
    () => [execFileSync(process.execPath, args, { cwd, env: ENV, encoding: "utf8" })];
  return [
    {
      name: "start, import and `parse`",
      ours: node("nice.mjs"),
      peers: [
        { name: "js-yaml", task: node("yaml.mjs"), atMost: 1 },
        { name: "smol-toml", task: node("toml.mjs") },
      ],
      verify: (ours, ...theirs) => deepStrictEqual(theirs, [ours, ours]),
    },
    {
      name: "start, `nice-data get`",
      ours: node(join(ROOT, "packages/cli/bin/nice-data.js"), "get", "a.nice", "version"),
      peers: [{ name: "Node running an empty module", task: node("empty.mjs"), atMost: 1.6 }],
      verify: (ours) => deepStrictEqual(ours, ["3\n"]),
    },
  ];
}
