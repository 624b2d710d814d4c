// Reads and saves whole files. A save replaces the file in one step, so it is never half written.
import * as fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { checkLength, NiceError } from "@nice-data/cst/internal";
import { MAX_BYTES_PER_CHARACTER } from "../read/text.ts";
import { letSignalsIn } from "./exit.ts";
import { withLock, type Draft } from "./lock.ts";

/** The system refused a save. `code` is its own, such as `ENOSPC`. */
class WriteError extends Error {
  override name = "WriteError";
  readonly code: string | undefined;

  constructor(
    readonly path: string,
    cause: NodeJS.ErrnoException,
  ) {
    const reason = getSystemErrorMap().get(cause.errno ?? 0)?.[1] ?? cause.message;
    super(`${path}: It could not be written, and nothing was changed: ${reason}.`, { cause });
    this.code = cause.code;
  }
}

/** The bytes of a regular file. One that is too large is refused unread. */
export function readFileBytes(path: string, maxLength?: number): Buffer {
  const stats = fs.statSync(path);
  checkIsRegular(path, stats);
  checkLength(stats.size / MAX_BYTES_PER_CHARACTER, maxLength, path);
  return fs.readFileSync(path);
}

/** Replaces a file's contents by what `rewrite` makes of them, under its lock. True if they changed. */
export async function rewriteFile(
  path: string,
  rewrite: (bytes: Uint8Array) => string | Promise<string>,
  maxLength?: number,
): Promise<boolean> {
  checkIsRegular(path, fs.statSync(path));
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

function checkIsRegular(path: string, stats: fs.Stats): void {
  if (stats.isFile()) return;
  const kind = stats.isDirectory() ? "a folder" : "a pipe or a device";
  throw new NiceError("invalid-source", `This is ${kind}. Name a regular file.`, { fileName: path });
}

/**
 * Follows symlinks, also one whose target does not exist yet. Only the system can tell where a `..`
 * after a linked folder leads, so no path is tidied as text.
 */
function finalTarget(path: string): string {
  const folder = dirname(path);
  // Saving will tell of a folder that is missing.
  if (!fs.existsSync(folder)) return path;
  const real = join(fs.realpathSync.native(folder), basename(path));
  if (!fs.lstatSync(real, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const link = fs.readlinkSync(real);
  return finalTarget(isAbsolute(link) ? link : dirname(real) + sep + link);
}

function save(
  path: string,
  target: string,
  bytes: Buffer,
  draft: Draft | Error,
  lastCheck?: () => void,
): void {
  writing(path, () => {
    if (draft instanceof Error) throw draft;
    const old = fs.statSync(target, { throwIfNoEntry: false });
    if (old) {
      // Renaming needs no permission on the file itself, so read-only files have to be asked.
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
