import type { DocumentNode, Path } from "@nice-data/cst";
import { brief, getIn, NiceError, isCollection, isEmptyScalar, isMap, sizeOf } from "@nice-data/cst/internal";
import { UsageError } from "../io/report.ts";

/** A step as it was typed. Whether it is a key or an index depends on what the file has there. */
export interface Step {
  readonly text: string;
  /** It stood in brackets without quotes: `[0]`, `[-1]` or `[+]`. */
  readonly isPosition: boolean;
}

const APPEND = "+";
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const STEP = new RegExp(
  String.raw`\.?\[(?:(?<position>-?\d+|\+)|(?<bracketed>${QUOTED}))\]|(?:^|\.)(?:(?<quoted>${QUOTED})|(?<bare>[^.[\]"'][^.[\]]*))`,
  "gy",
);

/** Reads a path such as `server.routes[0].path` or `hosts["example.org"]`. A lone `.` is the root. */
export function parsePath(text: string): Step[] {
  if (text === ".") return [];
  const matches = [...text.matchAll(STEP)];
  if (text === "" || matches.map(([whole]) => whole).join("") !== text) throw badPath(text);
  return matches.map(({ groups }) => {
    const { position, bracketed, quoted = bracketed, bare } = groups!;
    return { text: position ?? bare ?? unquote(quoted!, text), isPosition: position !== undefined };
  });
}

function unquote(quoted: string, path: string): string {
  try {
    return quoted.startsWith("'") ? quoted.slice(1, -1) : (JSON.parse(quoted) as string);
  } catch {
    throw badPath(path);
  }
}

function badPath(text: string): UsageError {
  return new UsageError(
    `\`${brief(text)}\` is not a path. Write one like server.routes[0].path or hosts["example.org"], or . for the whole file.`,
  );
}

/** The keys and indexes that the steps stand for in a document. A step before a list's start stays negative. */
export function resolvePath(steps: readonly Step[], cst: DocumentNode): Path {
  const path: (string | number)[] = [];
  for (const step of steps) {
    const holder = getIn(cst, path);
    if (!holder || isEmptyScalar(holder)) path.push(inNewParent(step));
    else if (isCollection(holder) && !isMap(holder)) path.push(inList(step, sizeOf(holder)));
    else if (!step.isPosition || step.text !== APPEND) path.push(step.text);
    else throw new NiceError("invalid-path", "This is not a list, so `[+]` cannot append to it.", { path });
  }
  return path;
}

/** Throws unless every index is within its list, or at its end. */
export function checkCountsBack(path: Path): void {
  const at = path.findIndex((step) => typeof step === "number" && step < 0);
  if (at < 0) return;
  throw new NiceError("invalid-path", "This is before the start of the list. Use `[+]` to append.", {
    path: path.slice(0, at + 1),
  });
}

function inList({ text, isPosition }: Step, size: number): string | number {
  if (!isPosition) return /^(?:0|[1-9]\d*)$/.test(text) ? Number(text) : text;
  if (text === APPEND) return size;
  const index = Number(text);
  return index < 0 && size + index >= 0 ? size + index : index;
}

/** `set` makes a list for the index 0, and a map for a key. */
function inNewParent(step: Step): string | number {
  return step.isPosition && /^(?:0|\+|-\d+)$/.test(step.text) ? inList(step, 0) : step.text;
}
