import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { STANDARD } from "./inputs.ts";
import { describeSystemError } from "./report.ts";

/** Writes `text` to standard output, or to a file: all of it or none, keeping the file's mode, owner and symlinks. */
export function save(file: string, text: string): void {
  if (file === STANDARD) return void process.stdout.write(text);
  try {
    const old = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced by a file.
    if (old && !old.isFile()) fs.writeFileSync(file, text);
    else if (old?.size !== Buffer.byteLength(text) || !fs.readFileSync(file).equals(Buffer.from(text)))
      replace(finalTarget(file), text, old);
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    throw new Error(
      `It could not be written, and nothing was changed: ${describeSystemError(errno) ?? message}`,
      {
        cause: error,
      },
    );
  }
}

/** Follows symlinks, also one whose target does not exist yet. */
function finalTarget(file: string): string {
  const isLink = fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? finalTarget(resolve(fs.realpathSync(dirname(file)), fs.readlinkSync(file))) : file;
}

function replace(target: string, text: string, old: fs.Stats | undefined): void {
  // Renaming needs no permission on the file itself, so read-only files have to be asked.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 40)}.${process.pid}.${Date.now()}.tmp`,
  );
  const descriptor = fs.openSync(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, text);
      if (old) copyPermissions(descriptor, old);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyPermissions(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away. Anyone else ends up owning it, as after saving it in an editor.
  }
  fs.fchmodSync(descriptor, mode);
}
