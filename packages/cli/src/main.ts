import { CommanderError } from "commander";
import { FINDINGS, WRONG_CALL } from "./exit-codes.ts";
import { createProgram } from "./program.ts";

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough. Work on files goes on, so that none is left out.
    if (error.code === "EPIPE") return;
    if (stream === process.stdout)
      process.stderr.write(`nice-data: The output could not be written: ${error.message}.\n`);
    process.exit(FINDINGS);
  });
}

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else (await import("./io/report.ts")).printError(error, "nice-data");
}
