// Values as people type them, on a command line or in a form.
import { NiceError } from "../../errors.ts";
import { checkDepth } from "../../limits.ts";
import { infer } from "../../spelling/infer.ts";
import { isMisleading } from "../../spelling/lookalikes.ts";
import { isString, textOf } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import { scalar, string } from "../../write/forms.ts";
import type { Path } from "../../tree/types.ts";
import { getIn } from "./get-in.ts";
import { setIn } from "./set-in.ts";

/**
 * Sets text, as a string if the old value was one. Otherwise it is written as a scalar, unless it cannot be
 * one or would look like a comment, quoted text or YAML.
 */
export function setAsTyped(cst: DocumentNode, path: Path, text: string): DocumentNode {
  const old = getIn(cst, path);
  const isThere = old && (isString(old) ? textOf(old) === text : old.type === "Scalar" && old.text === text);
  if (isThere) return cst;
  if (old && isString(old)) return setIn(cst, path, string(text));
  try {
    if (!isMisleading(text, typeof path.at(-1) === "number")) return setIn(cst, path, scalar(text));
  } catch (error) {
    if (!(error instanceof NiceError) || error.code !== "unrepresentable") throw error;
  }
  return setIn(cst, path, string(text));
}

/**
 * JSON as a value for `setIn`. `JSON.parse` alone would round numbers and reorder keys. Throws a
 * `SyntaxError` if the text is not JSON.
 */
export function fromJson(json: string): unknown {
  // The text is checked as it was typed, so that an error names the right place.
  JSON.parse(json);
  // To keep numbers' spelling, each becomes a string with the prefix `n`. Strings get the prefix `s`, which
  // also stops keys such as "1" from being reordered.
  const tagged = json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    token.startsWith('"') ? `"s${token.slice(1)}` : `"n${token}"`,
  );
  return untag(JSON.parse(tagged), 0);
}

function untag(value: unknown, depth: number): unknown {
  checkDepth(depth);
  if (typeof value === "string")
    return value.startsWith("n") ? scalar(value.slice(1)) : asText(value.slice(1));
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => untag(item, depth + 1));
  return new Map(Object.entries(value).map(([key, child]) => [key.slice(1), untag(child, depth + 1)]));
}

/** `setIn` would leave "81" bare in the place of a number, but here the quotes were typed on purpose. */
function asText(text: string): unknown {
  return typeof infer(text) === "string" ? text : string(text);
}
