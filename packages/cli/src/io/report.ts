import { getSystemErrorMap } from "node:util";
import { NiceError } from "@nice-data/cst";
import { visible } from "@nice-data/cst/internal";
import picocolors from "picocolors";
import { fail, FINDINGS, WRONG_CALL } from "../exit-codes.ts";

/** The command was called wrongly. */
export class UsageError extends Error {}

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const colors = picocolors.createColors(
  !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stderr.isTTY === true && TERM !== "dumb"),
);

/** Prints a finding: a first line that starts with its place, and perhaps an excerpt. */
export function printFinding(message: string, code = FINDINGS): void {
  const [heading = "", ...excerpt] = message.split("\n");
  const marked = excerpt.map((line) =>
    line.replace(
      /^( +\d* \|)( *\^$)?/,
      (_, gutter: string, caret = "") => colors.dim(gutter) + colors.red(caret as string),
    ),
  );
  process.stderr.write(
    `${[visible(heading).replace(/^.*?:(?= )/, (place) => colors.bold(colors.red(place))), ...marked].join("\n")}\n`,
  );
  fail(code);
}

/** Prints what does not make the command fail. */
export function printWarning(name: string, message: string): void {
  process.stderr.write(`${visible(name)}: ${colors.yellow("warning:")} ${message}\n`);
}

/** Prints any error about the file `name`, never with a stack trace. */
export function printError(error: unknown, name: string): void {
  if (error instanceof UsageError) return printFinding(`nice-data: ${error.message}`, WRONG_CALL);
  if (error instanceof NiceError) {
    if (error.code === "invalid-option") return printFinding(`nice-data: ${error.reason}`, WRONG_CALL);
    const place = error.message.startsWith(`${name}:`)
      ? ""
      : error.line === undefined
        ? `${name}: `
        : `${name}:`;
    return printFinding(place + error.message, error.code === "invalid-schema" ? WRONG_CALL : FINDINGS);
  }
  const { code, errno, message } = error as NodeJS.ErrnoException;
  printFinding(
    `${name}: ${describeSystemError(errno) ?? message}.`,
    code === "ENOENT" || code === "EISDIR" ? WRONG_CALL : FINDINGS,
  );
}

/** As in "no such file or directory". */
export function describeSystemError(errno: number | undefined): string | undefined {
  return getSystemErrorMap().get(errno ?? 0)?.[1];
}
