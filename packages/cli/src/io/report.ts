import { styleText } from "node:util";
import { NiceError, visible } from "@nice-data/cst/internal";
import { fail, FINDINGS, WRONG_CALL } from "../exit-codes.ts";
import { describeSystemError, printAside } from "./output.ts";
import { reworded } from "./wording.ts";

/** The command was called wrongly. */
export class UsageError extends Error {}

/** A file was given up, for a reason that has been printed. */
export class AlreadyReported extends Error {}

/** The errors that are the caller's, not the file's. */
const WRONG_CALL_CODES = ["ENOENT", "EISDIR", "invalid-schema", "invalid-source"];

function styled(style: "bold" | "dim" | "red" | "yellow", text: string): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isColored =
    !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stderr.isTTY && TERM !== "dumb");
  return isColored && text !== "" ? styleText(style, text, { validateStream: false }) : text;
}

/** Prints a finding: a first line that starts with its place, and perhaps an excerpt. With the code 0, it is no failure. */
export function printFinding(message: string, code = FINDINGS): void {
  const [heading = "", ...excerpt] = message.split("\n").map(visible);
  const marked = excerpt.map((line) =>
    line.replace(
      /^( +\d* \|)( *\^$)?/,
      (_, gutter: string, caret = "") => styled("dim", gutter) + styled("red", caret as string),
    ),
  );
  printAside(
    `${[heading.replace(/^.*?:(?= )/, (place) => styled("bold", styled(code === 0 ? "yellow" : "red", place))), ...marked].join("\n")}\n`,
  );
  fail(code);
}

/** Prints what does not make the command fail. */
export function printWarning(name: string, message: string): void {
  printAside(`${visible(name)}: ${styled("yellow", "warning:")} ${visible(message)}\n`);
}

/** Prints what the user may not expect, though nothing is wrong. */
export function printNote(name: string, message: string): void {
  printAside(`${visible(name)}: ${styled("dim", "note:")} ${visible(message)}\n`);
}

/** Prints any error about the file `fileName`, never with a stack trace. */
export function printError(error: unknown, fileName: string): void {
  if (error instanceof AlreadyReported) return;
  if (error instanceof UsageError) return printFinding(`nice-data: ${visible(error.message)}`, WRONG_CALL);
  const name = visible(fileName);
  const failure = error as NodeJS.ErrnoException;
  const exitCode = WRONG_CALL_CODES.includes(failure.code ?? "") ? WRONG_CALL : FINDINGS;
  if (failure.name === "WriteError") return printFinding(visible(failure.message));
  if (!(error instanceof NiceError))
    return printFinding(`${name}: ${describeSystemError(failure)}.`, exitCode);
  const { reason, message } = reworded(error);
  if (error.code === "invalid-option") return printFinding(`nice-data: ${reason}`, WRONG_CALL);
  const separator = error.line === undefined ? ": " : ":";
  printFinding(message.startsWith(`${name}:`) ? message : name + separator + message, exitCode);
}
