// What the grammars of several commands have in common.
import { InvalidArgumentError, Option, type Command } from "commander";
import { nameStandardInput } from "../io/inputs.ts";

/** The help for arguments and flags that recur. */
export const HELP = {
  files:
    "files, folders or globs, of which one that starts with ! excludes; standard input if there are none",
  editedFile:
    "a file or a glob, and perhaps more .nice files; with -, standard input goes to standard output",
  path: 'as in server.routes[0].path or hosts["example.org"]; [-1] is the last item, [*] every member, and [name=web] each with that name',
  noIgnore: "take ignored files too",
  force: "save a file even if its name or its #! line says that it is not Nice",
};

/** The flag that gives standard input a name. */
export function stdinFilepathOption(): Option {
  const help = "take standard input for this file, to find its schema and settings";
  return new Option("--stdin-filepath <path>", help).argParser((path) => {
    nameStandardInput(path);
    return path;
  });
}

/** Adds the flags for indentation and line width. */
export function withLayout(command: Command): Command {
  return command
    .option("--tab-width <n>", "spaces to a level (default: 2)", wholeNumber)
    .option("--use-tabs", "indent with tabs")
    .option("--print-width <n>", "a wider inline collection becomes a block (default: 80)", wholeNumber);
}

/** Adds the flags that choose the types of scalars on their way out of Nice. */
export function withTyping(command: Command): Command {
  return command
    .option(
      "--schema <file>",
      "give scalars the types of this JSON Schema, and not of the one that the file names",
    )
    .addOption(
      new Option(
        "--scalars <mode>",
        "ignore any schema: infer numbers, booleans and null, or keep all as text",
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
