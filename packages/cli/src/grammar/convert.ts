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
      "the input file and the output file (omit one, or give -, for standard input or output); with --write, the files, folders or globs to convert",
    )
    .addOption(
      new Option("--from <format>", "the input's format; by default, its file name decides").choices(formats),
    )
    .addOption(
      new Option(
        "--to <format>",
        "the output's format; by default, its file name decides, and without a name it is Nice",
      ).choices(formats),
    )
    .option("-w, --write", "save each result beside its source, with the new format's extension")
    .option("-f, --force", "overwrite output files that exist")
    .option(
      "-c, --check",
      "write nothing; list the output files that are missing or out of date, and fail if there are any",
    )
    .option("--strict", "fail if a file causes a warning, and do not write that file")
    .addOption(
      new Option(
        "--yaml-version <version>",
        "the version of YAML to read; in 1.1, yes is true and 0755 is octal (default: 1.2)",
      ).choices(["1.1", "1.2"]),
    )
    .addOption(
      new Option(
        "--documents <mode>",
        "what to do with several YAML documents: single refuses them, list reads them as a list, and split also writes a list as documents (default: single)",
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
