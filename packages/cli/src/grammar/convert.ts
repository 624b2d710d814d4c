import { Option, type Command } from "commander";
import type { ConvertFlags } from "../commands/convert/converter.ts";
import { EXTENSIONS } from "../files/format-names.ts";
import { examples, stdinFilepathOption, withLayout, withTyping } from "./shared.ts";

/** Adds the command `convert`. */
export function defineConvert(program: Command): void {
  const formats = Object.keys(EXTENSIONS);
  const command = program
    .command("convert")
    .description("convert between Nice, JSON, YAML, TOML, NestedText and CONL")
    .usage("[options] [input] [output]\n       nice-data convert [options] --write <files...>")
    .argument(
      "[files...]",
      "an input and an output, where - or none is standard input or output; with --write, files, folders or globs",
    )
    .addOption(
      new Option("--from <format>", "the input's format, if its name does not tell").choices(formats),
    )
    .addOption(
      new Option(
        "--to <format>",
        "the output's format, if its name does not tell; on standard output and with --write, Nice",
      ).choices(formats),
    )
    .option("-w, --write", "save each file's result beside it, under the ending of the new format")
    .option("-f, --force", "overwrite output files that exist")
    .option(
      "-c, --check",
      "write nothing; list the output files that are missing or out of date, and fail if there are any",
    )
    .option("--strict", "fail at any warning, and do not write that file")
    .addOption(
      new Option("--yaml-version <version>", "in 1.1, yes is true and 0755 is octal (default: 1.2)").choices([
        "1.1",
        "1.2",
      ]),
    )
    .addOption(
      new Option(
        "--documents <mode>",
        "refuse several YAML documents, read them as a list, or split a list into them (default: single)",
      ).choices(["single", "list", "split"]),
    );
  withLayout(withTyping(command))
    .addOption(stdinFilepathOption())
    .addHelpText(
      "after",
      examples(
        "convert app.yaml app.nice",
        "convert app.nice --to json",
        "convert --to nice --write config/",
        "convert --from nice --to yaml --write --check --strict .",
        "convert --from toml < Cargo.toml",
      ),
    )
    .action(async (files: string[], flags: ConvertFlags) =>
      (await import("../commands/convert/index.ts")).runConvert(files, flags),
    );
}
