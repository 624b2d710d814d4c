import * as fs from "node:fs";
import { dirname } from "node:path";

/** About two seconds in all. */
const RETRY_PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 730];

/** Renames a file over another, so that the change outlasts a power cut. */
export function renameDurably(from: string, to: string): void {
  renamePatiently(from, to);
  syncFolder(dirname(to));
}

/** On Windows, a virus scanner or an indexer that has the file open blocks a rename for a moment. */
function renamePatiently(from: string, to: string): void {
  for (const pause of process.platform === "win32" ? RETRY_PAUSES_MS : []) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "EPERM" && code !== "EBUSY") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  fs.renameSync(from, to);
}

function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(folder, "r");
    fs.fsyncSync(descriptor);
  } catch {
    // Windows and some file systems cannot, and the file is saved all the same.
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
