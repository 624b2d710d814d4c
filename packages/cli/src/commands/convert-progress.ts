import { isatty } from "node:tty";
import { printAside } from "../io/output.ts";

const STDERR = 2;
const ERASE_LINE = "\r\x1b[K";
/** A line that wrapped could not be erased, so the terminal is told to cut it off. */
const [NO_WRAP, WRAP] = ["\x1b[?7l", "\x1b[?7h"];

/** On a terminal, shows `status` while `work` runs. The work must print nothing. */
export async function withProgress<Result>(status: string, work: () => Promise<Result>): Promise<Result> {
  if (!isatty(STDERR) || process.env.TERM === "dumb") return work();
  printAside(`${NO_WRAP}Converting ${status}${WRAP}`);
  try {
    return await work();
  } finally {
    printAside(ERASE_LINE);
  }
}
