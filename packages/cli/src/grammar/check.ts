import type { Command } from "commander";
import type { CheckFlags } from "../commands/check.ts";
import { examples, stdinFilepathOption, HELP } from "./shared.ts";

/** Adds the command `check`. */
export function defineCheck(program: Command): void {
  program
    .command("check")
    .description("report faults in the syntax, duplicate keys and empty files")
    .argument("[files...]", HELP.files)
    .option("--schema <file>", "also check the files against this JSON Schema")
    .option("--lenient", "accept repairable faults and UTF-16 files")
    .option("--project", "skip the files that .gitignore and .prettierignore list")
    .option("--no-ignore", HELP.noIgnore)
    .addOption(stdinFilepathOption())
    .addHelpText("after", examples("check .", "check --schema app.schema.json app.nice"))
    .action(async (files: string[], flags: CheckFlags) =>
      (await import("../commands/check.ts")).runCheck(files, flags),
    );
}
