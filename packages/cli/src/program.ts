// The command line's grammar. Each command loads its code only when it runs.
import { createRequire } from "node:module";
import { Command, InvalidArgumentError, Option } from "commander";
import type { CheckFlags } from "./commands/check.ts";
import type { ConvertFlags } from "./commands/convert.ts";
import type { SetFlags } from "./commands/edit.ts";
import type { FormatFlags } from "./commands/format.ts";
import type { GetFlags } from "./commands/get.ts";
import { EXTENSIONS } from "./format-names.ts";

const FILES = "files, folders or globs; standard input if there are none";
const EDITED_FILE = "edited in place; with -, standard input goes to standard output";
const PATH = 'as in server.routes[0].path or hosts["example.org"]';

/** The `nice-data` command. It throws where it would exit. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("nice-data")
    .description("Format, check, query, edit and convert Nice files.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see how it is called.")
    .addHelpText(
      "after",
      examples(
        "format --write .",
        "check config",
        "set app.nice server.port 8080",
        "convert app.yaml app.nice",
      ),
    )
    .addHelpText("after", "\nIt exits with 0, with 1 for findings, or with 2 for a wrong call.");
  for (const define of [defineFormat, defineCheck, defineGet, defineSet, defineDelete, defineConvert])
    define(program);
  return program;
}

function defineFormat(program: Command): void {
  const command = program
    .command("format")
    .description("print files formatted, or save or check them")
    .argument("[files...]", FILES)
    .option("-w, --write", "save the files that change, and list them")
    .addOption(
      new Option("-c, --check", "list the files that would change, and fail if there are any").conflicts(
        "write",
      ),
    );
  withLayout(command)
    .addOption(
      new Option("--prose-wrap <mode>", "refill strings, or join their + fragments").choices([
        "preserve",
        "always",
        "never",
      ]),
    )
    .option("--keep-alignment", "keep padding wider than one space")
    .addHelpText(
      "after",
      examples("format --write .", 'format --check "config/**/*.nice"', "format --use-tabs < app.nice"),
    )
    .action(async (files: string[], flags: FormatFlags) =>
      (await import("./commands/format.ts")).runFormat(files, flags),
    );
}

function defineCheck(program: Command): void {
  program
    .command("check")
    .description("report syntax faults, duplicate keys and empty files")
    .argument("[files...]", FILES)
    .option("--schema <file>", "also validate against this JSON Schema")
    .option("--lenient", "pass over repairable faults, and read UTF-16")
    .addHelpText("after", examples("check .", "check --schema app.schema.json app.nice"))
    .action(async (files: string[], flags: CheckFlags) =>
      (await import("./commands/check.ts")).runCheck(files, flags),
    );
}

function defineGet(program: Command): void {
  program
    .command("get")
    .description("print a value: text as it is, a list or map as Nice")
    .argument("<file>", "a file, or - for standard input")
    .argument("[path]", PATH, ".")
    .option("--json", "print JSON")
    .addOption(scalarsOption())
    .addHelpText("after", examples("get app.nice server.port", "get app.nice 'server.routes[0]' --json"))
    .action(async (file: string, path: string, flags: GetFlags) =>
      (await import("./commands/get.ts")).runGet(file, path, flags),
    );
}

function defineSet(program: Command): void {
  program
    .command("set")
    .description("set a value, leaving the rest of the file as it is")
    .argument("<file>", EDITED_FILE)
    .argument("<path>", PATH)
    .argument("<value>", "written as a scalar where it can be; put -- before one that starts with a dash")
    .option("--string", "write the value as a string, which is always text")
    .addOption(new Option("--json", "read the value as JSON").conflicts("string"))
    .addHelpText(
      "after",
      examples(
        "set app.nice server.port 8080",
        "set app.nice country no --string",
        `set app.nice tags '["a", "b"]' --json`,
      ),
    )
    .action(async (file: string, path: string, value: string, flags: SetFlags) =>
      (await import("./commands/edit.ts")).runSet(file, path, value, flags),
    );
}

function defineDelete(program: Command): void {
  program
    .command("delete")
    .description("delete an entry or item, with its own comments")
    .argument("<file>", EDITED_FILE)
    .argument("<path>", PATH)
    .addHelpText("after", examples("delete app.nice 'server.routes[1]'"))
    .action(async (file: string, path: string) => (await import("./commands/edit.ts")).runDelete(file, path));
}

function defineConvert(program: Command): void {
  const formats = Object.keys(EXTENSIONS);
  const command = program
    .command("convert")
    .description("convert between Nice, JSON, YAML, TOML, NestedText and CONL")
    .argument("[input]", "a file, or - for standard input", "-")
    .argument("[output]", "a file, or - for standard output", "-")
    .addOption(
      new Option("--from <format>", "the input's format, if its name does not tell").choices(formats),
    )
    .addOption(
      new Option(
        "--to <format>",
        "the output's format, if its name does not tell; on standard output, Nice",
      ).choices(formats),
    )
    .option("-f, --force", "overwrite the output file")
    .addOption(scalarsOption());
  withLayout(command)
    .addHelpText(
      "after",
      examples("convert app.yaml app.nice", "convert app.nice --to json", "convert --from toml < Cargo.toml"),
    )
    .action(async (input: string, output: string, flags: ConvertFlags) =>
      (await import("./commands/convert.ts")).runConvert(input, output, flags),
    );
}

function withLayout(command: Command): Command {
  return command
    .option("--tab-width <n>", "spaces to a level (default: 2)", wholeNumber)
    .option("--use-tabs", "indent with tabs")
    .option("--print-width <n>", "a wider inline collection becomes a block (default: 80)", wholeNumber);
}

function scalarsOption(): Option {
  return new Option("--scalars <mode>", "out of Nice, infer numbers, booleans and null, or keep text")
    .choices(["infer", "text"])
    .default("infer");
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  nice-data ${call}`).join("\n")}`;
}
