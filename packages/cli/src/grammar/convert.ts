import { Option, type Command } from "commander";
import type { ConvertFlags } from "../commands/convert.ts";
import { EXTENSIONS } from "../files/format-names.ts";
import { examples, scalarsOption, withLayout } from "./shared.ts";

/** Adds the command `convert`. */
export function defineConvert(program: Command): void {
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
      (await import("../commands/convert.ts")).runConvert(input, output, flags),
    );
}
