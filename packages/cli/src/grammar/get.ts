import type { Command } from "commander";
import { runGet } from "../commands/get.ts";
import { examples, stdinFilepathOption, HELP, withTyping } from "./shared.ts";

/** Adds the command `get`. */
export function defineGet(program: Command): void {
  const command = program
    .command("get")
    .description("print a value; a list or map is printed as Nice")
    .argument("<file>", "a file, or - for standard input")
    .argument("[path]", HELP.path, ".")
    .option("--json", "print JSON")
    .option("--keys", "list a map's keys, or a list's indexes");
  withTyping(command)
    .addOption(stdinFilepathOption())
    .addHelpText("after", examples("get app.nice server.port", "get app.nice 'server.routes[0]' --json"))
    .action(runGet);
}
