// JSON on the command line. `JSON.parse` alone would round numbers and reorder keys.
import { scalar, string } from "@nice-data/cst";
import { checkDepth, Scalars } from "@nice-data/cst/internal";
import { UsageError } from "../io/report.ts";

/** A value for `setIn`, with numbers spelled as they were typed. */
export function fromJson(json: string): unknown {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new UsageError(
      `The value is not JSON: ${(error as Error).message}. Correct it, or leave out --json.`,
    );
  }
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
  return typeof Scalars.infer(text) === "string" ? text : string(text);
}
