// From `APP_DB__MAX_POOL=8` to the value `8` at `db.maxPool`.
import { decode, type DecodeOptions } from "@nice-data/core";
import type { Outline } from "@nice-data/core/internal";
import { NiceError, parseCst, scalar, type Path, type ValueNode } from "@nice-data/cst";
import { brief, unwrap } from "@nice-data/cst/internal";
import { reportOf, type Report } from "./error.ts";
import { entriesOf, isVariable, layAt, settingAt, type Setting, type Variable } from "./layers.ts";

const STEP = "__";

/** The settings with the variables laid over them. */
export interface WithVariables {
  readonly top: Setting;
  readonly used: readonly Variable[];
  readonly unused: string[];
  readonly reports: readonly Report[];
}

/** Applies each variable with the prefix. Those with fewer steps come first, so that the more exact one wins. */
export function applyVariables(
  files: Setting,
  outline: Outline,
  prefix: string,
  variables: Readonly<Record<string, string | undefined>>,
  options: DecodeOptions,
): WithVariables {
  const result = { top: files, used: [] as Variable[], unused: [] as string[], reports: [] as Report[] };
  const stepsOf = (name: string): string[] => name.slice(prefix.length).split(STEP);
  const names = Object.keys(variables).filter(
    (name) => name.startsWith(prefix) && variables[name] !== undefined,
  );
  for (const name of names.sort().sort((a, b) => stepsOf(a).length - stepsOf(b).length)) {
    try {
      const place = findPlace(stepsOf(name), result.top, outline);
      if (!place) {
        result.unused.push(name);
        continue;
      }
      const text = String(variables[name]);
      const node = valueOf(text, place.outline, options);
      const variable = {
        name,
        text,
        path: place.path,
        advice: node.type === "Scalar" ? adviceFor(text, place.outline) : undefined,
      };
      checkIsAlone(variable, result);
      result.top = layAt(result.top, node, variable, options);
      result.used.push(variable);
    } catch (error) {
      if (!(error instanceof NiceError) || error.code !== "invalid-value") throw error;
      result.reports.push(reportOf({ path: error.path ?? [], message: error.reason, variable: name }));
    }
  }
  return result;
}

/** The name of the variable that sets a path. Nothing if no variable can, as within a list. */
export function variableFor(prefix: string, path: Path): string | undefined {
  if (!path.every((step) => typeof step === "string" && /^[\w-]+$/.test(step) && fold(step) !== ""))
    return undefined;
  const words = (key: string): string =>
    key
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, "_")
      .match(/[a-z\d]+/gi)!
      .join("_");
  return prefix + path.map((step) => words(String(step)).toUpperCase()).join(STEP);
}

function fold(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

function findPlace(
  steps: readonly string[],
  top: Setting,
  topOutline: Outline,
): { path: string[]; outline: Outline } | undefined {
  const path: string[] = [];
  let [setting, outline] = [top as Setting | undefined, topOutline];
  for (const step of steps) {
    if (fold(step) === "") return undefined;
    const known = new Set([...outline.keys, ...(entriesOf(setting)?.keys() ?? [])]);
    const [match, rival] = [...known].filter((key) => fold(key) === fold(step));
    if (rival !== undefined)
      throw refusal(
        path,
        `The variable matches both \`${brief(match!)}\` and \`${brief(rival)}\`. Rename one of these keys, or set it in a file.`,
      );
    const key = match ?? step.toLowerCase();
    if (match === undefined && !outline.isRecordFor(key)) return undefined;
    path.push(key);
    [setting, outline] = [entriesOf(setting)?.get(key), outline.below(key)];
  }
  return { path, outline };
}

/** Variables have no order, so one may not undo another. It may only add to a map that another gives. */
function checkIsAlone({ path }: Variable, { top }: WithVariables): void {
  const setting = settingAt(top, path);
  const other = setting.source;
  if (!isVariable(other)) return;
  const isAbove = other.path.every((key, at) => key === path[at]);
  if (isAbove && (other.path.length === path.length || !entriesOf(settingAt(top, other.path))))
    throw refusal(path, `${brief(other.name)} sets this too. Unset one of the two variables.`);
}

/** A variable is a scalar, unless the schema wants a list or a map and its text is one. */
function valueOf(text: string, { types }: Outline, options: DecodeOptions): ValueNode {
  const line = text.trim();
  const isWanted =
    (line.startsWith("[") && types.has("array")) || (line.startsWith("{") && types.has("object"));
  return (isWanted && !isJsonWithQuotes(line) ? readInline(line, options) : undefined) ?? scalar(text);
}

/** Nice would keep the quotes of `["a"]` as part of the text, which nobody means. */
function isJsonWithQuotes(line: string): boolean {
  try {
    JSON.parse(line);
    return line.includes('"');
  } catch {
    return false;
  }
}

function adviceFor(text: string, { types }: Outline): string | undefined {
  const quoting = isJsonWithQuotes(text) ? " Nice has no quoting." : "";
  if (types.has("array")) return `Write a list on one line, as in \`[ a, b ]\`.${quoting}`;
  return types.has("object")
    ? `Write a map on one line, as in \`{ a: 1, b: 2 }\`, with no key twice.${quoting}`
    : undefined;
}

function readInline(line: string, options: DecodeOptions): ValueNode | undefined {
  try {
    decode(`${line}\n`, true, options);
    return /[\r\n]/.test(line) ? undefined : unwrap(parseCst(`${line}\n`).value!);
  } catch (error) {
    // The parser's message would quote the variable's value.
    if (error instanceof NiceError) return undefined;
    throw error;
  }
}

function refusal(path: Path, reason: string): NiceError {
  return new NiceError("invalid-value", reason, { path });
}
