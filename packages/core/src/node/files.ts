// Reads and saves whole files. A save replaces the file in one step, so it is never half written.
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { ErrorCode } from "@nice-data/cst";
import { checkLength, NiceError } from "@nice-data/cst/internal";
import { MAX_BYTES_PER_CHARACTER } from "../read/text.ts";
import { letSignalsIn } from "./exit.ts";
import { withLock, type DraftFile } from "./lock.ts";

/** The system refused a save. `code` is its own, such as `ENOSPC`. */
class WriteError extends Error {
  override name = "WriteError";
  readonly code: string | undefined;

  constructor(
    readonly path: string,
    cause: NodeJS.ErrnoException,
  ) {
    super(`${path}: It could not be written, and nothing was changed: ${reasonOf(cause)}.`, { cause });
    this.code = cause.code;
  }
}

/** The bytes of a regular file. One that is too large is refused unread. */
export function readFileBytes(path: string, maxLength?: number): Buffer {
  checkLength(regularStats(path).size / MAX_BYTES_PER_CHARACTER, maxLength, path);
  return reading(path, () => fs.readFileSync(path));
}

/** Replaces a file's contents by what `rewrite` makes of them, under its lock. True if they changed. */
export async function rewriteFile(
  path: string,
  rewrite: (bytes: Uint8Array) => string | Promise<string>,
  maxLength?: number,
): Promise<boolean> {
  regularStats(path);
  const target = finalTarget(path);
  return withLock(target, async (draft) => {
    const old = readFileBytes(path, maxLength);
    const fresh = Buffer.from(await rewrite(old));
    if (fresh.equals(old)) return false;
    await letSignalsIn();
    save(path, target, fresh, draft, () => {
      // Editors and other tools do not take our lock.
      if (!fs.readFileSync(target).equals(old))
        throw conflict(path, "Another program changed the file in the meantime");
    });
    return true;
  });
}

/** Saves a file that need not exist yet. False if it does, and may not be overwritten. */
export async function createFile(path: string, text: string, overwrites: boolean): Promise<boolean> {
  const bytes = Buffer.from(text);
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // A device or a pipe must not be replaced by a file.
  if (old && !old.isFile() && overwrites) {
    writing(path, () => fs.writeFileSync(path, bytes));
    return true;
  }
  const target = finalTarget(path);
  return withLock(target, (draft) => {
    if (!overwrites && fs.lstatSync(path, { throwIfNoEntry: false })) return false;
    if (old?.size !== bytes.length || !fs.readFileSync(target).equals(bytes))
      save(path, target, bytes, draft);
    return true;
  });
}

/** Throws unless it is a regular file. */
function regularStats(path: string): fs.Stats {
  const stats = reading(path, () => fs.statSync(path));
  if (stats.isFile()) return stats;
  const kind = stats.isDirectory() ? "a folder" : "a pipe or a device";
  throw new NiceError("invalid-source", `This is ${kind}. Name a regular file.`, { fileName: path });
}

/**
 * Follows symlinks, also one whose target does not exist yet. Only the system can tell where a `..`
 * after a linked folder leads, so no path is tidied as text.
 */
function finalTarget(path: string): string {
  const folder = dirname(path);
  // A missing folder, or a path that ends in a separator, is left for the save to report.
  if (!fs.existsSync(folder) || path.endsWith(sep)) return path;
  const real = join(fs.realpathSync.native(folder), basename(path));
  if (!fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const link = fs.readlinkSync(real);
  return finalTarget(isAbsolute(link) ? link : dirname(real) + sep + link);
}

function save(
  path: string,
  target: string,
  bytes: Buffer,
  draft: DraftFile | Error,
  lastCheck?: () => void,
): void {
  writing(path, () => {
    if (draft instanceof Error) throw draft;
    const old = fs.statSync(target, { throwIfNoEntry: false });
    if (old) {
      // A rename would replace even a read-only file, so write permission is checked first.
      fs.accessSync(target, fs.constants.W_OK);
      keepOwners(draft.descriptor, old);
      fs.fchmodSync(draft.descriptor, old.mode);
    }
    fs.writeFileSync(draft.descriptor, bytes);
    fs.fsyncSync(draft.descriptor);
    lastCheck?.();
    if (!draft.moveTo(target)) throw conflict(path, "The edit took so long that another took over the file");
  });
}

function keepOwners(descriptor: number, { uid, gid }: fs.Stats): void {
  const UNCHANGED = -1;
  // Only root may give a file away, but any member of a group may give it to that group.
  for (const owner of [uid, UNCHANGED]) {
    try {
      return fs.fchownSync(descriptor, owner, gid);
    } catch {
      continue;
    }
  }
}

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const cause = error as NodeJS.ErrnoException;
    const failure = new NiceError(cause.code as ErrorCode, `${reasonOf(cause)}.`, { fileName: path });
    // Programs that handle the system's errors read these fields.
    throw Object.assign(failure, { cause, errno: cause.errno, syscall: cause.syscall, path: cause.path });
  }
}

/** As in "no such file or directory". */
function reasonOf({ errno = 0, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw error instanceof NiceError ? error : new WriteError(path, error as Error);
  }
}

function conflict(path: string, cause: string): NiceError {
  return new NiceError("write-conflict", `${cause}, so nothing was saved. Try again.`, { fileName: path });
}
