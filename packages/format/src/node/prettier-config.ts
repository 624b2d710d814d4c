// Finds and reads Prettier's config without Prettier, and without running any of a project's code.
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, extname, join } from "node:path";
import { NiceError } from "@nice-data/cst";

/** A config file. One in JavaScript or TypeScript is never run, so it has no `data`. */
export interface PrettierConfig {
  readonly path: string;
  readonly data?: object;
}

const MANIFESTS = ["package.json", "package.yaml"];
const PROGRAM_ENDINGS = [".js", ".ts", ".mjs", ".mts", ".cjs", ".cts"];

/** In the order in which Prettier looks for them. */
const NAMES = [
  ...MANIFESTS,
  ...["", ".json", ".yml", ".yaml", ".json5"].map((ending) => `.prettierrc${ending}`),
  ...PROGRAM_ENDINGS.flatMap((ending) => [`.prettierrc${ending}`, `prettier.config${ending}`]),
  ".prettierrc.toml",
];

/** The first config in these folders, which go from the innermost outwards. */
export async function findPrettierConfig(folders: readonly string[]): Promise<PrettierConfig | undefined> {
  for (const path of folders.flatMap((folder) => NAMES.map((name) => join(folder, name)))) {
    if (!existsSync(path) || !statSync(path).isFile()) continue;
    if (!MANIFESTS.includes(basename(path))) return configFrom(path, await readData(path));
    // Prettier passes over a manifest that it cannot read.
    const manifest = (await readData(path).catch(() => undefined)) as { prettier?: unknown } | undefined;
    if (manifest?.prettier) return configFrom(path, manifest.prettier);
  }
  return undefined;
}

/**
 * Makes a config from a file's content. If that is only a string, it names a shared config, which is read
 * instead.
 */
async function configFrom(path: string, content: unknown): Promise<PrettierConfig> {
  const data = typeof content === "string" ? await readData(resolveShared(content, path)) : content;
  if (data === undefined) return { path };
  if (typeof data !== "object") throw unreadable(path, "it is not a map of options");
  return { path, data: data ?? {} };
}

function resolveShared(name: string, from: string): string {
  try {
    return createRequire(from).resolve(name);
  } catch {
    throw unreadable(from, `the shared config \`${name}\` was not found`);
  }
}

/** Parses a config file. Gives nothing for JavaScript or TypeScript, which is never run. */
async function readData(path: string): Promise<unknown> {
  const ending = extname(path);
  if (PROGRAM_ENDINGS.includes(ending)) return undefined;
  try {
    const text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
    if (ending === ".json") return JSON.parse(text) as unknown;
    if (ending === ".json5") return (await import("json5")).default.parse<unknown>(text);
    if (ending === ".toml") return (await import("smol-toml")).parse(text);
    return (await import("yaml")).parse(text, { logLevel: "error" }) as unknown;
  } catch (error) {
    throw unreadable(path, (error as Error).message.split("\n", 1)[0]!.replace(/[.:]$/, ""));
  }
}

/** The error for a config that cannot be used. */
export function unreadable(path: string, cause: string): NiceError {
  return new NiceError("invalid-option", `The Prettier config ${path} cannot be used: ${cause}. Correct it.`);
}
