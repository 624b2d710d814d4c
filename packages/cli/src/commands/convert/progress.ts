import { isatty } from "node:tty";
import { printAside } from "../../io/output.ts";

const STDERR = 2;
const ERASE_LINE = "\r\x1b[K";
/** A line that wrapped could not be erased, so the terminal is told to cut it off. */
const [NO_WRAP, WRAP] = ["\x1b[?7l", "\x1b[?7h"];

function isOnTerminal(): boolean {
  return isatty(STDERR) && process.env.TERM !== "dumb";
}

/** On a terminal, shows `status` while `work` runs. The work must erase it before it prints anything. */
export async function withProgress<Result>(status: string, work: () => Promise<Result>): Promise<Result> {
  if (isOnTerminal()) printAside(`${NO_WRAP}Converting ${status}${WRAP}`);
  try {
    return await work();
  } finally {
    eraseProgress();
  }
}

/** Clears the line of progress. */
export function eraseProgress(): void {
  if (isOnTerminal()) printAside(ERASE_LINE);
}
