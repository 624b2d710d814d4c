import type { decode, DecodeOptions } from "@nice-data/core";
import { NO_SUCH_KEY, Outline, readDocumentBy, type Decoded } from "@nice-data/core/internal";
import { hasIn, NiceError, type Path } from "@nice-data/cst";
import { unwrap, Writing } from "@nice-data/cst/internal";
import { configError, type Origin, type Report } from "./error.ts";
import { readLayerFile, SettingsFile } from "./files.ts";
import { isVariable, layOver, nodeOf, settingAt, type Setting } from "./layers.ts";
import { reportMisfit } from "./misfits.ts";
import { applyVariables } from "./variables.ts";

/** Options of `loadConfig`. Those of `decode` hold for every layer. */
export interface ConfigOptions extends Omit<DecodeOptions, "fileName" | "empty"> {
  /** Later ones win. A relative path starts at the working folder. */
  readonly files?:
    readonly (string | { readonly path: string; readonly optional?: boolean | undefined })[] | undefined;
  /** The variables whose names start with `prefix` win over all files. Without this, none is read. */
  readonly env?:
    | {
        readonly prefix: string;
        /** Default `process.env`. */
        readonly variables?: Readonly<Record<string, string | undefined>> | undefined;
      }
    | undefined;
}

/** What `loadConfig` gives. */
export interface Config<Value> {
  readonly value: Value;
  /** The file or variable that gave the value at a path. Nothing if none did, as for a default of the schema. */
  readonly originOf: (path: Path) => Origin | undefined;
  /** The names of the variables that have the prefix but match no key. */
  readonly unusedVariables: string[];
}

/** Merges files and environment variables, and decodes the whole by a schema. Throws one `ConfigError` with every mistake. */
export function loadConfig<Schema extends Parameters<typeof decode>[1]>(
  schema: Schema,
  { files, env, ...options }: ConfigOptions = {},
): Config<Decoded<Schema>> {
  if (env && typeof env.prefix !== "string")
    throw new NiceError("invalid-option", 'The option `env` needs a `prefix`, such as "APP_".');
  const outline = Outline.of(schema);
  const listed = listOf(files);
  const read = listed.flatMap<SettingsFile | Report>(
    ({ path, optional = false }) => readLayerFile(path, optional, options) ?? [],
  );
  const variables = env ? (env.variables ?? process.env) : {};
  const fromFiles = mergeFiles(
    read.filter((file) => file instanceof SettingsFile),
    options,
  );
  const { top, used, unused, reports } = applyVariables(
    fromFiles,
    outline,
    env?.prefix ?? "",
    variables,
    options,
  );
  // Without one of its files, the whole would lack keys that are there in fact.
  const unreadable = read.filter((file): file is Report => !(file instanceof SettingsFile));
  if (unreadable.length > 0) throw configError([...unreadable, ...reports]);

  const document = Writing.assembleDocument(nodeOf(top));
  // What a function in the schema throws may quote a variable.
  const hideValues = options.hideValues || used.length > 0;
  const { value, problems } = readDocumentBy(schema, document, { ...options, hideValues });
  const paths = listed.map(({ path }) => path);
  const merged = { top, document, outline, files: paths, prefix: env?.prefix, variables: used, options };
  const refusedPaths = new Set(reports.map(({ issue }) => JSON.stringify(issue.path)));
  const misfits = problems
    .filter(({ path, found }) => found !== NO_SUCH_KEY || !refusedPaths.has(JSON.stringify(path)))
    .map((problem) => reportMisfit(problem, merged));
  if (reports.length + misfits.length > 0) throw configError(inLayerOrder([...misfits, ...reports], paths));

  const originOf = (path: Path): Origin | undefined => {
    const { source } = settingAt(top, path);
    if (!source || !hasIn(document, path)) return undefined;
    return isVariable(source) ? { variable: source.name } : source.placeOf(path).origin;
  };
  return { value: value as Decoded<Schema>, originOf, unusedVariables: unused };
}

function listOf(files: ConfigOptions["files"] = []): { path: string; optional?: boolean | undefined }[] {
  const listed =
    files instanceof Array && files.map((file) => (typeof file === "string" ? { path: file } : file));
  if (listed && listed.every((file) => typeof file?.path === "string")) return listed;
  throw new NiceError(
    "invalid-option",
    "The option `files` must be a list, each item a path or `{ path, optional }`.",
  );
}

function mergeFiles(files: readonly SettingsFile[], options: DecodeOptions): Setting {
  let top: Setting = { source: undefined, value: new Map() };
  for (const file of files) if (file.tree.value) top = layOver(top, unwrap(file.tree.value), file, options);
  return top;
}

/** Each file's reports from its top down, and then the variables' by name. */
function inLayerOrder(reports: Report[], files: readonly string[]): Report[] {
  const layerOf = ({ issue: { file } }: Report): number =>
    file === undefined ? files.length : files.indexOf(file);
  return reports.sort(
    (a, b) =>
      layerOf(a) - layerOf(b) ||
      (a.issue.line ?? 0) - (b.issue.line ?? 0) ||
      (a.issue.variable ?? "").localeCompare(b.issue.variable ?? "", "en"),
  );
}
