// What each kind of fenced block means. CONTRIBUTING.md lists them.
import { basename, join } from "node:path";
import { parse } from "@nice-data/core";
import * as cst from "@nice-data/cst";
import nice from "@nice-data/eslint-plugin";
import { format } from "@nice-data/format";
import { structuredPatch } from "diff";
import { Linter } from "eslint";
import * as prettier from "prettier";
import { expect } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { thrownBy } from "../support/cases.ts";
import type { Folder } from "../support/folder.ts";
import type { Block } from "./pages.ts";

/** Runs a block of `page` in that page's folder, and gives its output if it has any. */
export async function runBlock(block: Block, page: string, folder: Folder): Promise<string | undefined> {
  const { lang, tag, argument, text } = block;
  if (tag === "file") return void folder.write(argument, text);
  if (lang === "console") return runSession(text, folder);
  if (lang === "js") return tag === "edit" ? runEdit(text, folder) : runModule(text, folder);
  if (lang === "nice") return runNice(block, page, folder);
  expect(["sh", "json", "ini", "text"], `A block in ${page} would go unchecked`).toContain(lang);
  return undefined;
}

function runModule(code: string, folder: Folder): string {
  folder.write("example.js", code);
  return folder.succeed(process.execPath, ["example.js"]);
}

/** The commands again, each with what it prints. */
function runSession(session: string, folder: Folder): string {
  const commands = session.match(/(?<=^\$ ).*/gm)!;
  const run = (command: string): string => {
    // The real npx would turn to the registry for a misspelled command.
    const script = `exec 2>&1; npx() { tool=$1; shift; "$0/$tool" "$@"; }; ${command}`;
    const { status, stdout } = folder.run("sh", ["-c", script, join(ROOT, "test/node_modules/.bin")]);
    expect([0, 1, 2], `${command}: ${stdout}`).toContain(status);
    return stdout;
  };
  return commands
    .map((command) => `$ ${command}\n${run(command)}`)
    .join("")
    .replaceAll(`${folder.path}/`, "")
    .replace(/ \d+ms(?= \(unchanged\)$|$)/gm, " 5ms");
}

/** A recipe starts from the page's `app.nice`, as `cst`. Its output is the diff. */
function runEdit(code: string, folder: Folder): string {
  const before = folder.read("app.nice");
  const scope = { ...cst, parse };
  const recipe = new Function("cst", "text", ...Object.keys(scope), `${code}return cst;`);
  const after = cst.printCst(recipe(cst.parseCst(before), before, ...Object.values(scope)));
  const { hunks } = structuredPatch("", "", before, after, "", "", { context: 1 });
  return hunks.map(({ lines }) => lines.map((line) => `${line.trimEnd()}\n`).join("")).join(" …\n");
}

async function runNice(
  { tag, argument, text }: Block,
  page: string,
  folder: Folder,
): Promise<string | undefined> {
  const options = argument ? JSON.parse(argument) : undefined;
  switch (tag) {
    case "value":
      return prettier.format(JSON.stringify(parse(text, options)), { parser: "json" });
    case "fault":
      return `${thrownBy(() => parse(text, { fileName: "app.nice" })).message}\n`;
    case "format":
      return format(text, options);
    case "incorrect":
    case "correct": {
      const problems = lint(text, basename(page, ".md"), options ?? [], folder);
      expect(problems === "", `${page}: ${text}${problems}`).toBe(tag === "correct");
      return problems || undefined;
    }
    default:
      parse(text);
      expect([tag, format(text)]).toEqual(["", text]);
      return undefined;
  }
}

function lint(text: string, rule: string, options: unknown[], folder: Folder): string {
  const config: Linter.Config = {
    ...nice.configs.recommended,
    rules: { [`nice/${rule}`]: ["error", ...options] },
  };
  const messages = new Linter({ cwd: folder.path }).verify(text, config, "app.nice");
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.map(({ line, column, message }) => `${line}:${column} ${message}\n`).join("");
}
