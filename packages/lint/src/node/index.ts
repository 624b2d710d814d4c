import { lstatSync, realpathSync, statSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { locate, NiceError, parseCst } from "@nice-data/cst";
import { decodeStrictly, sourceText } from "@nice-data/core/internal";
import {
  locationsOf,
  readFileBytes,
  realLocation,
  withLiteralParentheses,
} from "@nice-data/core/internal/node";
import picomatch from "picomatch/posix.js";
import { PROJECT_FILE_NAME } from "../project-file-name.ts";
import { PROJECT_SCHEMA, type Project } from "../project.ts";
import { projectFilePlaces } from "./places.ts";

interface ProjectFile {
  readonly rules?: Project["rules"];
  readonly schemas?: Readonly<Record<string, string>>;
  readonly partial?: readonly string[];
  readonly ignore?: readonly string[];
}

/** Caches each project by its file's path, with the file's bytes, so that a change is noticed. */
const known = new Map<string, { readonly bytes: Buffer; readonly project: Project }>();

/**
 * Finds and reads the nearest `nice-data.config.nice` above a file. It gives the same object for as long
 * as that has not changed, and throws a `NiceError` with the place of any mistake in it.
 */
export function findProject(path: string): Project | undefined {
  const found = locationsOf(path).flatMap((location) => projectFileFor(location) ?? []);
  // The first one counts. It keeps the caller's spelling if it has one, since an editor knows its files by that.
  const file = found.findLast((other) => realLocation(other) === found[0]) ?? found[0];
  if (file === undefined) return undefined;
  const bytes = readFileBytes(file);
  const last = known.get(file);
  if (last?.bytes.equals(bytes)) return last.project;
  const options = { fileName: relative(".", file), lenient: true, empty: "map" } as const;
  const settings = decodeStrictly(bytes, PROJECT_SCHEMA, options) as ProjectFile;
  checkGlobs(settings, bytes, options.fileName);
  const project = projectOf(settings, dirname(file));
  known.set(file, { bytes, project });
  return project;
}

/**
 * Finds the nearest project file. Outside a repository it must belong to the user, because the search
 * passes through shared folders such as `/tmp`, where anyone can leave a file.
 */
function projectFileFor(location: string): string | undefined {
  const { places, isInRepository } = projectFilePlaces(location);
  return places.find((file) => isFile(file) && (isInRepository || isOwn(file)));
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
  } catch {
    return false;
  }
}

function isOwn(file: string): boolean {
  const user = process.getuid?.();
  return user === undefined || [lstatSync(file), statSync(file)].every(({ uid }) => uid === user);
}

/** Refuses globs that would silently match nothing. */
function checkGlobs(
  { schemas = {}, partial = [], ignore = [] }: ProjectFile,
  bytes: Uint8Array,
  fileName: string,
): void {
  const globs = [
    ...Object.keys(schemas).map((glob) => ({ glob, path: ["schemas", glob] })),
    ...partial.map((glob, index) => ({ glob, path: ["partial", index] })),
    ...ignore.map((glob, index) => ({ glob, path: ["ignore", index] })),
  ];
  for (const { glob, path } of globs) {
    const reason = mistakeIn(glob, path[0] === "schemas");
    if (reason === undefined) continue;
    const { line } = locate(parseCst(sourceText(bytes, { lenient: true })), path)!;
    throw new NiceError("invalid-option", reason, { fileName, line, path });
  }
}

function mistakeIn(glob: string, isForSchema: boolean): string | undefined {
  if (/^["']/.test(glob)) return "Nice has no quoting, so this glob would match nothing. Remove the quotes.";
  if (/\{[^}]*$/.test(glob))
    return "A comma ends an item in brackets, so this glob is cut short. Give each glob a line of its own.";
  return isForSchema && /^!(?!\()/.test(glob)
    ? "A glob of `schemas` cannot leave files out. Narrow the other globs, or list the files under `ignore`."
    : undefined;
}

function projectOf(
  { rules = {}, schemas = {}, partial = [], ignore = [] }: ProjectFile,
  folder: string,
): Project {
  const folders = [...new Set([realpathSync.native(folder), folder])];
  const namesOf = (path: string): string[] =>
    locationsOf(path)
      .flatMap((location) => folders.map((base) => relative(base, location).replaceAll(sep, "/")))
      .filter((inner) => !inner.startsWith("../"));
  const mapped = Object.entries(schemas).map(([glob, reference]) => ({
    matches: matcherOf(glob),
    reference,
  }));
  const [isPartial, isIgnored] = [listMatcherOf(partial), listMatcherOf(ignore)];
  return {
    rules,
    schemaOf(path) {
      // A glob such as `*.nice` is not meant for the project file itself.
      const names = namesOf(path).filter((inner) => inner !== PROJECT_FILE_NAME);
      const found = names.flatMap((inner) => mapped.filter(({ matches }) => matches(inner)))[0];
      return found && { reference: found.reference, folder };
    },
    isPartial: (path) => namesOf(path).some(isPartial),
    ignores: (path) => namesOf(path).some(isIgnored),
  };
}

/** The last glob that matches decides, and one that starts with `!` takes files back. */
function listMatcherOf(globs: readonly string[]): (path: string) => boolean {
  const list = globs.map((glob) => ({
    matches: matcherOf(glob.replace(/^!/, "")),
    isListed: !glob.startsWith("!"),
  }));
  return (path) => list.findLast(({ matches }) => matches(path))?.isListed ?? false;
}

/** A glob that names a folder matches everything in it. A name such as `[id]` also matches literally. */
function matcherOf(written: string): (path: string) => boolean {
  const glob = written.replace(/^\.?\/|\/$/g, "");
  if (glob === "") return () => false;
  const pattern = withLiteralParentheses(glob);
  const matches = picomatch(/[*?]$/.test(glob) ? pattern : [pattern, `${pattern}/**`], {
    dot: true,
    nonegate: true,
  });
  return (path) => path === glob || path.startsWith(`${glob}/`) || matches(path);
}
