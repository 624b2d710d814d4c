import { Option, type Command } from "commander";
import type { FormatFlags } from "../commands/format.ts";
import { examples, stdinFilepathOption, HELP, withLayout } from "./shared.ts";

/** Adds the command `format`. */
export function defineFormat(program: Command): void {
  const command = program
    .command("format")
    .description("format files, and print, save or check the result")
    .argument("[files...]", HELP.files)
    .option("-w, --write", "save the files that change, and list them")
    .addOption(
      new Option("-c, --check", "list the files that would change, and fail if there are any").conflicts(
        "write",
      ),
    )
    .option("--project", "follow the project's ignore files, .editorconfig and Prettier config")
    .option("-f, --force", HELP.force);
  withLayout(command)
    .addOption(
      new Option(
        "--prose-wrap <mode>",
        "'always' wraps strings at the print width, 'never' joins their + fragments, and 'preserve' leaves them alone",
      ).choices(["preserve", "always", "never"]),
    )
    .option("--keep-alignment", "keep the extra spaces that line values up")
    .option("--no-ignore", HELP.noIgnore)
    .addOption(stdinFilepathOption())
    .addHelpText(
      "after",
      examples("format --write .", 'format --check "config/**/*.nice"', "format --use-tabs < app.nice"),
    )
    .action(async (files: string[], flags: FormatFlags) =>
      (await import("../commands/format.ts")).runFormat(files, flags),
    );
}
