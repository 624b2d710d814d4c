import { join } from "node:path";
import type { Folder, Outcome } from "../../../test/support/folder.ts";

export const BIN = join(import.meta.dirname, "../bin/nice-data.js");

/** Runs the built command. `line` is split at spaces. */
export function run(folder: Folder, line: string | string[], input = ""): Outcome {
  return folder.node([BIN, ...(typeof line === "string" ? line.split(" ") : line)], { input });
}

export function printed(stdout: string): Outcome {
  return { status: 0, stdout, stderr: "" };
}

/** Runs a shell line in which `nice-data` is the built command. */
export function shell(folder: Folder, line: string): Outcome {
  return folder.run("bash", ["-c", `nice-data() { "${process.execPath}" "${BIN}" "$@"; }\n${line}`]);
}
