import { CommanderError } from "commander";
import { WRONG_CALL } from "./exit-codes.ts";
import { printError } from "./io/report.ts";
import { createProgram } from "./grammar/program.ts";

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else printError(error, "nice-data");
}
