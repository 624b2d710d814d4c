// A file's lock is a folder beside it. Whoever has the only draft in there holds the lock, and saves
// by renaming that draft over the file. So taking a stale lock away cannot lose a write: it deletes
// one draft by its own name, and that draft can then no longer be saved.
import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { withCleanUp } from "./exit.ts";
import { isAbandoned, isDraftName, newDraftName } from "./lock-holder.ts";
import { renameDurably } from "./rename.ts";

/** The empty file that is to take the place of the locked one. */
export interface DraftFile {
  readonly descriptor: number;
  /** False if the lock has been taken away. */
  moveTo(target: string): boolean;
}

/** Leaves room in a file name of 255 bytes. */
const MAX_NAME_LENGTH = 72;
const MAX_PAUSE_MS = 30;
/** A file's time may come from another machine's clock, so this much is taken off the age that it shows. */
const CLOCK_TOLERANCE_MS = 30 * 60_000;

/**
 * Runs `action` while no other caller, in any process, has `file`. Where no lock can be made, as in a
 * read-only folder, it gets the error in the place of a draft: it may find that it has nothing to save.
 */
export function withLock<Result>(
  file: string,
  action: (draft: DraftFile | Error) => Result | Promise<Result>,
): Promise<Result> {
  const lock = new Lock(file);
  return withCleanUp(
    async () => action(await lock.take().catch((error: unknown) => error as Error)),
    () => lock.release(),
  );
}

class Lock {
  private readonly folder: string;
  private readonly name = newDraftName();
  private descriptor: number | undefined;
  /** When each draft of another was first seen, by our own clock. */
  private readonly seen = new Map<string, number>();

  constructor(file: string) {
    this.folder = join(dirname(file), `.${basename(file).slice(0, MAX_NAME_LENGTH)}.nice-lock`);
  }

  async take(): Promise<DraftFile> {
    while (!this.tryToTake()) await setTimeout(Math.random() * MAX_PAUSE_MS);
    return { descriptor: this.descriptor!, moveTo: (target) => this.moveTo(target) };
  }

  release(): void {
    this.close();
    try {
      fs.rmSync(join(this.folder, this.name), { force: true });
      fs.rmdirSync(this.folder);
    } catch {
      // The next holder is in there already, or there was no lock.
    }
  }

  private tryToTake(): boolean {
    this.makeFolder();
    try {
      if (!fs.lstatSync(this.folder).isDirectory())
        throw new Error(`${this.folder} is in the way; remove it`);
      if (this.rivals().some((name) => !this.clearIfAbandoned(name))) return false;
      this.descriptor = fs.openSync(join(this.folder, this.name), "wx", 0o666);
      if (this.rivals().length === 0) return true;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!this.isPassing(code)) throw code === "EACCES" || code === "EPERM" ? this.outOfReach(code) : error;
    }
    this.release();
    return false;
  }

  /**
   * True for an error that will pass: the last holder has just removed the folder, or the next has not yet
   * opened it to others.
   */
  private isPassing(code: string | undefined): boolean {
    const OPENING_MS = 1000;
    return code === "ENOENT" || (code === "EACCES" && this.watchedFor(code) < OPENING_MS);
  }

  private outOfReach(code: string): Error {
    const message = `its lock ${this.folder} belongs to another user. If no edit is running, remove that folder, with sudo if need be`;
    return Object.assign(new Error(message), { code });
  }

  private makeFolder(): void {
    try {
      fs.mkdirSync(this.folder);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") return;
      throw error;
    }
    try {
      // Whoever may write beside the file may wait for its lock, and clear a stale one.
      const { mode, uid, gid } = fs.statSync(dirname(this.folder));
      fs.chmodSync(this.folder, mode | 0o700);
      fs.lchownSync(this.folder, process.getuid?.() === 0 ? uid : -1, gid);
    } catch {
      // We are not in that group, or the file system has no owners.
    }
  }

  private rivals(): string[] {
    return fs.readdirSync(this.folder).filter((name) => name !== this.name && isDraftName(name));
  }

  private clearIfAbandoned(name: string): boolean {
    const draft = join(this.folder, name);
    const age = Math.max(
      Date.now() - fs.lstatSync(draft).mtimeMs - CLOCK_TOLERANCE_MS,
      this.watchedFor(name),
    );
    if (!isAbandoned(name, age)) return false;
    fs.unlinkSync(draft);
    return true;
  }

  private watchedFor(name: string): number {
    if (!this.seen.has(name)) this.seen.set(name, performance.now());
    return performance.now() - this.seen.get(name)!;
  }

  private moveTo(target: string): boolean {
    this.close();
    try {
      renameDurably(join(this.folder, this.name), target);
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return false;
      throw error;
    }
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
