// Paths as people type them: `server.routes[0].path`.
import { brief, NiceError } from "../../errors.ts";
import { isCollection, isEmptyScalar, isMap, sizeOf } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { Path } from "../../tree/types.ts";
import { getIn } from "../operations/get-in.ts";

/** A step as it was typed. Whether it is a key or an index depends on what the file has there. */
export interface Step {
  readonly text: string;
  /** It stood in brackets without quotes: `[0]`, `[-1]` or `[+]`. */
  readonly isPosition: boolean;
}

const APPEND = "+";
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const STEP = /* @__PURE__ */ new RegExp(
  String.raw`\.?\[(?:(?<position>-?\d+|\+)|(?<bracketed>${QUOTED}))\]|(?:^|\.)(?:(?<quoted>${QUOTED})|(?<bare>[^.[\]"'][^.[\]]*))`,
  "gy",
);

/**
 * The path that text such as `server.routes[0].path` or `hosts["example.org"]` stands for in a document.
 * A lone `.` is the root. In a list, `[-1]` is the last item and `[+]` the place after it.
 */
export function pathFrom(cst: DocumentNode, text: string): Path {
  return resolvePath(parseSteps(text), cst);
}

/** Reads the steps of a path. Throws `invalid-option` if it is none. */
export function parseSteps(text: string): Step[] {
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

function badPath(text: string): NiceError {
  return new NiceError(
    "invalid-option",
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

function inList({ text, isPosition }: Step, size: number): string | number {
  if (!isPosition) return /^(?:0|[1-9]\d*)$/.test(text) ? Number(text) : text;
  if (text === APPEND) return size;
  const index = Number(text);
  return index < 0 && size + index >= 0 ? size + index : index;
}

/** `setIn` makes a list for the index 0, and a map for a key. */
function inNewParent(step: Step): string | number {
  return step.isPosition && /^(?:0|\+|-\d+)$/.test(step.text) ? inList(step, 0) : step.text;
}
