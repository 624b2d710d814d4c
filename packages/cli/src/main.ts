import { runGet } from "./commands/get.ts";
import { STANDARD } from "./io/inputs.ts";
import { printError } from "./io/report.ts";

/** Scripts call `get` in loops, and loading the grammar would take longer than the answer. So without flags it is not loaded. */
async function run(args: string[]): Promise<void> {
  const [command, file, path = ".", ...more] = args;
  const hasFlags = args.some((argument) => argument.startsWith("-") && argument !== STANDARD);
  if (command === "get" && file !== undefined && more.length === 0 && !hasFlags) await runGet(file, path, {});
  else await (await import("./grammar/program.ts")).runProgram(args);
}

// Not awaited: the files that it loads import this one, and would wait for it in turn.
run(process.argv.slice(2)).catch((error: unknown) => printError(error, "nice-data"));
