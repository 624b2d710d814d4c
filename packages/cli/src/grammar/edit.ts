import { Option, type Command } from "commander";
import type { DeleteFlags, SetFlags } from "../commands/edit.ts";
import { examples, HELP } from "./shared.ts";

/** Adds the command `set`. */
export function defineSet(program: Command): void {
  program
    .command("set")
    .description("set a value, leaving the rest of the file as it is")
    .usage("[options] <files...> <path> <value> [more...]")
    .argument("<file>", HELP.editedFile)
    .argument("<path>", `${HELP.path}; [+] is a new item`)
    .argument(
      "<value>",
      "the new value; it is written as a scalar, or as a string if it replaces a string or would be misread as a scalar; put -- before a value that starts with a dash",
    )
    .argument("[more...]", "more paths and values to set at the same time")
    .option("--existing", "fail if the path does not exist, instead of creating it")
    .option("--string", "write the value as a string, which is always text")
    .addOption(new Option("--json", "read the value as JSON").conflicts("string"))
    .addOption(new Option("--nice", "read the value as Nice").conflicts(["string", "json"]))
    .option("-f, --force", HELP.force)
    .addHelpText(
      "after",
      examples(
        "set app.nice server.port 8080",
        "set app.nice version 2.0.0 'tags[+]' stable",
        "set config/*.nice 'services[name=web].tag' v2 --existing",
        "set app.nice country no --string",
        "set app.nice owner '{ team: ops }' --nice",
        `set app.nice tags '["a", "b"]' --json`,
      ),
    )
    .action(async (file: string, path: string, value: string, more: string[], flags: SetFlags) =>
      (await import("../commands/edit.ts")).runSet([file, path, value, ...more], flags),
    );
}

/** Adds the command `delete`. */
export function defineDelete(program: Command): void {
  program
    .command("delete")
    .description("delete an entry or item, together with its comments")
    .usage("[options] <files...> <path>")
    .argument("<file>", HELP.editedFile)
    .argument("<path...>", HELP.path)
    .option("-f, --force", HELP.force)
    .addHelpText("after", examples("delete app.nice 'server.routes[1]'"))
    .action(async (file: string, rest: string[], flags: DeleteFlags) =>
      (await import("../commands/edit.ts")).runDelete([file, ...rest], flags),
    );
}
