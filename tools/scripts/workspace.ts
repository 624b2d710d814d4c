import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The repository's folder. */
export const ROOT = join(import.meta.dirname, "../..");

/** The fields of a `package.json` that the scripts read. */
export interface Manifest {
  readonly name: string;
  readonly exports: Record<string, string | { readonly types: string; readonly default: string }>;
  readonly files: readonly string[];
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** The manifest in a folder. */
export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

/** An entry point that users may import. */
export interface EntryPoint {
  /** What follows the package's name: nothing, or as in `/node`. */
  readonly subpath: string;
  readonly types: string;
  readonly code: string;
}

/** The entry points of a package, without those that are for its siblings. */
export function publicEntryPoints({ exports }: Manifest): EntryPoint[] {
  return Object.entries(exports).flatMap(([key, target]) =>
    typeof target === "string" || key.startsWith("./internal")
      ? []
      : { subpath: key.slice(1), types: target.types, code: target.default },
  );
}

/** The packages that are published. */
export const PACKAGES = readdirSync(join(ROOT, "packages")).map((name) => {
  const folder = join(ROOT, "packages", name);
  return { name, folder, manifest: manifestIn(folder) };
});
