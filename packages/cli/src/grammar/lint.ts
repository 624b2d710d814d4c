import { InvalidArgumentError, Option, type Command } from "commander";
import type { LintFlags } from "../commands/lint.ts";
import { examples, stdinFilepathOption, HELP } from "./shared.ts";

/** Adds the command `lint`. */
export function defineLint(program: Command): void {
  program
    .command("lint")
    .description(
      "check files against the rules and their schemas, with the settings in nice-data.config.nice",
    )
    .argument("[files...]", HELP.files)
    .option(
      "--fix",
      "apply the fixes that keep the meaning, and save the files; fixed standard input is printed",
    )
    .option("--rule <name=level>", "set a rule to off, warn or error; may be repeated", addRule)
    .option("--schema <file>", "use this JSON Schema instead of each file's own")
    .addOption(
      new Option(
        "--json",
        "print the findings as a JSON list of { file, line, column, rule, message }",
      ).conflicts("format"),
    )
    .addOption(
      new Option(
        "--format <name>",
        "how to print findings; github prints annotations for GitHub Actions",
      ).choices(["text", "github"]),
    )
    .option("-f, --force", HELP.force)
    .option("--no-ignore", HELP.noIgnore)
    .addOption(stdinFilepathOption())
    .addHelpText(
      "after",
      examples("lint .", "lint --fix --rule sort-keys=error config", "lint --format github ."),
    )
    .action(async (files: string[], flags: LintFlags) =>
      (await import("../commands/lint.ts")).runLint(files, flags),
    );
}

function addRule(text: string, earlier: LintFlags["rule"]): LintFlags["rule"] {
  const [, name, severity] = /^(?:nice\/)?([^=]+)=(off|warn|error)$/.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError("Write it as in sort-keys=error or no-empty-keys=off.");
  return { ...earlier, [name]: severity as "off" | "warn" | "error" };
}
