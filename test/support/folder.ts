import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A scratch folder for one test, in which to run real commands. */
export class Folder {
  readonly path = mkdtempSync(join(tmpdir(), "nice-"));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    onTestFinished(() => rmSync(this.path, { recursive: true, force: true }));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), content);
  }

  read(name: string, encoding: BufferEncoding = "utf8"): string {
    return readFileSync(join(this.path, name), encoding);
  }

  run(command: string, args: string[], options: SpawnSyncOptions = {}): Outcome {
    const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", ...options.env };
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.path,
      input: "",
      maxBuffer: Infinity,
      ...options,
      env,
      encoding: "utf8",
    });
    if (error && status === null) throw error;
    return { status, stdout, stderr };
  }

  /** The output of a command that must not fail. */
  succeed(command: string, args: string[], options?: SpawnSyncOptions): string {
    const { status, stdout, stderr } = this.run(command, args, options);
    if (status !== 0)
      throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }

  node(args: string[], options?: SpawnSyncOptions): Outcome {
    return this.run(process.execPath, args, options);
  }
}
