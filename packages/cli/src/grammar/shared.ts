// What the grammars of several commands have in common.
import { InvalidArgumentError, Option, type Command } from "commander";
import { nameStandardInput } from "../io/inputs.ts";

/** The help for arguments and flags that recur. */
export const HELP = {
  files: "files, folders or globs; start one with ! to exclude it, or give none to read standard input",
  editedFile:
    "a file or a glob, which more .nice files may follow; give - to edit standard input and print the result",
  path: 'a path such as server.routes[0].path or hosts["example.org"]; [-1] is the last item, [*] is every item or entry, and [name=web] is every one whose name is web',
  noIgnore: "include ignored files",
  force: "save a file even if its name or its #! line says that it is not Nice",
};

/** The flag that gives standard input a name. */
export function stdinFilepathOption(): Option {
  const help = "treat standard input as this file, to find its schema and settings";
  return new Option("--stdin-filepath <path>", help).argParser((path) => {
    nameStandardInput(path);
    return path;
  });
}

/** Adds the flags for indentation and line width. */
export function withLayout(command: Command): Command {
  return command
    .option("--tab-width <n>", "the number of spaces per level of indentation (default: 2)", wholeNumber)
    .option("--use-tabs", "indent with tabs")
    .option(
      "--print-width <n>",
      "the line width beyond which an inline collection becomes a block (default: 80)",
      wholeNumber,
    );
}

/** Adds the flags that choose the types of scalars on their way out of Nice. */
export function withTyping(command: Command): Command {
  return command
    .option("--schema <file>", "take the types of scalars from this JSON Schema instead of the file's own")
    .addOption(
      new Option(
        "--scalars <mode>",
        "ignore any schema, and either infer numbers, booleans and null, or keep every scalar as text",
      ).choices(["infer", "text"]),
    );
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

/** The end of a command's help. */
export function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  nice-data ${call}`).join("\n")}`;
}
