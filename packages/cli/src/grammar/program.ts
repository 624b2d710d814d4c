// The command line's grammar. Each command loads its code only when it runs.
import { visible } from "@nice-data/cst/internal";
import { Command, CommanderError } from "commander";
import { WRONG_CALL } from "../exit-codes.ts";
import { print, printAside } from "../io/output.ts";
import { defineCheck } from "./check.ts";
import { defineConvert } from "./convert.ts";
import { defineDelete, defineSet } from "./edit.ts";
import { defineFormat } from "./format.ts";
import { defineGet } from "./get.ts";
import { defineLint } from "./lint.ts";
import { examples } from "./shared.ts";
import { defineTypes } from "./types.ts";

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** Runs the command that the arguments name. */
export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  }
}

/** Builds the program, which throws a `CommanderError` instead of exiting the process. */
function createProgram(): Command {
  const program = new Command("nice-data")
    .description("Format, check, lint, query, edit and convert Nice files.")
    .version(PACKAGE_VERSION)
    .configureOutput({
      writeOut: print,
      writeErr: printAside,
      outputError: (message, write) => write(message.replace(/[^\n]+/g, visible)),
    })
    .exitOverride()
    .showHelpAfterError("Add --help to see how it is called.")
    .addHelpText(
      "after",
      examples(
        "format --write .",
        "lint config",
        "set app.nice server.port 8080",
        "convert app.yaml app.nice",
      ),
    )
    .addHelpText(
      "after",
      "\nThe exit code is 0 for success, 1 for findings or a failure, and 2 for a wrong call.",
    );
  for (const define of [
    defineFormat,
    defineCheck,
    defineLint,
    defineGet,
    defineSet,
    defineDelete,
    defineConvert,
    defineTypes,
  ])
    define(program);
  return program;
}
