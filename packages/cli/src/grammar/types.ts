import type { Command } from "commander";
import type { TypesFlags } from "../commands/types/index.ts";
import { examples, HELP } from "./shared.ts";

/** Adds the command `types`. */
export function defineTypes(program: Command): void {
  program
    .command("types")
    .description("write the TypeScript type of each file beside it, as app.d.nice.ts")
    .argument("<files...>", "files, folders or globs; start one with ! to exclude it")
    .option("-c, --check", "list the declarations that are missing or out of date, and fail if there are any")
    .option("-f, --force", "replace a declaration that this command did not write")
    .option("--project", "follow the project's ignore files")
    .option("--no-ignore", HELP.noIgnore)
    .addHelpText("after", examples("types app.nice", "types --check src"))
    .action(async (files: string[], flags: TypesFlags) =>
      (await import("../commands/types/index.ts")).runTypes(files, flags),
    );
}
