// A draft's name says which process made it, so that the lock of a killed one can be cleared at once.
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";

const DRAFT_NAME = /^(\d+)\.([\w-]*)\.\w+\.tmp$/;

/** How long a running process may hold a lock. It may be suspended, or be a new one with the holder's number. */
const PATIENCE_WITH_LIVING_MS = 60_000;
/** How long a process may hold a lock if it is on another machine or in another container. */
const PATIENCE_WITH_UNKNOWN_MS = 10_000;

/** A name that no other draft has. */
export function newDraftName(): string {
  return `${process.pid}.${processSpace()}.${Math.random().toString(36).slice(2)}0.tmp`;
}

/** True for a name that `newDraftName` could give. */
export function isDraftName(name: string): boolean {
  return DRAFT_NAME.test(name);
}

/** True if the draft's process has ended, or has held it for too long. */
export function isAbandoned(name: string, ageMs: number): boolean {
  const [, pid, space] = DRAFT_NAME.exec(name)!;
  if (space !== processSpace()) return ageMs > PATIENCE_WITH_UNKNOWN_MS;
  return !isRunning(Number(pid)) || ageMs > PATIENCE_WITH_LIVING_MS;
}

/** Names this machine and container. A process number can be checked only within the same one. */
function processSpace(): string {
  const container = fromProc(() => readlinkSync("/proc/self/ns/pid"));
  return `${hostname().slice(0, 64)}-${container}`.replace(/[^\w-]/g, "");
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
  // A killed process stays listed, as a zombie, until its parent asks after it.
  return !/\) Z [^)]*$/.test(fromProc(() => readFileSync(`/proc/${pid}/stat`, "utf8")));
}

/** Empty where there is no `/proc`. */
function fromProc(read: () => string): string {
  try {
    return read();
  } catch {
    return "";
  }
}
