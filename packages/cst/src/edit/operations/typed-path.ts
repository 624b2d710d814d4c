// Paths as people type them: `server.routes[0].path`.
import { brief, NiceError } from "../../errors.ts";
import { isCollection, isEmptyScalar, isMap, sizeOf } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { Path } from "../../tree/types.ts";
import { getIn } from "./get-in.ts";

/** A step as it was typed. Whether it is a key or an index depends on what the file has there. */
export interface Step {
  readonly text: string;
  /** A `position` is `[0]`, `[-1]` or `[+]`. `all` is `[*]`, and `having` is `[key=text]`. */
  readonly form: "bare" | "quoted" | "position" | "all" | "having";
  /** Of `having`. */
  readonly key?: string;
}

const APPEND = "+";
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const HAVING = String.raw`(?<key>${QUOTED}|[^=[\]"']+)=(?<text>${QUOTED}|(?!["'])[^\]]*)`;
const STEP = /* @__PURE__ */ new RegExp(
  String.raw`\.?\[(?:(?<position>-?\d+|\+)|(?<all>\*)|(?<bracketed>${QUOTED})|${HAVING})\]|(?:^|\.)(?:(?<quoted>${QUOTED})|(?<bare>[^.[\]"'][^.[\]]*))`,
  "gy",
);

/**
 * The path that text such as `server.routes[0].path` or `hosts["example.org"]` stands for in a document.
 * A lone `.` is the root. In a list, `[-1]` is the last item and `[+]` the place after it.
 */
export function pathFrom(cst: DocumentNode, text: string): Path {
  const steps = parseSteps(text);
  if (steps.some(isSelector)) throw badPath(text);
  return steps.reduce<Path>((path, step) => [...path, resolveStep(step, path, cst)], []);
}

/** True for a step that stands for any number of members. */
export function isSelector({ form }: Step): boolean {
  return form === "all" || form === "having";
}

/** Reads the steps of a path. Throws `invalid-option` if it is none. */
export function parseSteps(text: string): Step[] {
  if (text === ".") return [];
  const matches = [...text.matchAll(STEP)];
  if (text === "" || matches.map(([whole]) => whole).join("") !== text) throw badPath(text);
  return matches.map(({ groups }): Step => {
    const { position, all, key, text: wanted, bracketed, quoted = bracketed, bare } = groups!;
    const plain = (part: string): string => (/^["']/.test(part) ? unquote(part, text) : part.trim());
    if (key !== undefined) return { form: "having", key: plain(key), text: plain(wanted!) };
    if (quoted !== undefined) return { form: "quoted", text: plain(quoted) };
    return { form: all ? "all" : position ? "position" : "bare", text: all ?? position ?? bare! };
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

/** The key or index that a step below `path` stands for in a document. One before a list's start stays negative. */
export function resolveStep(step: Step, path: Path, cst: DocumentNode): string | number {
  const holder = getIn(cst, path);
  if (!holder || isEmptyScalar(holder)) return inNewParent(step);
  if (isCollection(holder) && !isMap(holder)) return inList(step, sizeOf(holder));
  if (step.form !== "position" || step.text !== APPEND) return step.text;
  throw new NiceError("invalid-path", "This is not a list, so `[+]` cannot append to it.", { path });
}

function inList({ text, form }: Step, size: number): string | number {
  if (form !== "position") return /^(?:0|[1-9]\d*)$/.test(text) ? Number(text) : text;
  if (text === APPEND) return size;
  const index = Number(text);
  return index < 0 && size + index >= 0 ? size + index : index;
}

/** `setIn` makes a list for the index 0, and a map for a key. */
function inNewParent(step: Step): string | number {
  return step.form === "position" && /^(?:0|\+|-\d+)$/.test(step.text) ? inList(step, 0) : step.text;
}
