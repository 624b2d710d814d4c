// The "expected" and "found" of a problem, in words.
import type { ValueNode } from "@nice-data/cst";
import { brief, isCollection, isMap, textOf, trailingCommentAt, unquote } from "@nice-data/cst/internal";
import type { Kind, Shapes } from "./shapes.ts";

const NAMES: Record<Kind, string> = {
  null: "null",
  boolean: "a boolean",
  integer: "an integer",
  number: "a number",
  bigint: "an integer",
  date: "a date such as 2026-01-31 or 2026-01-31T09:30:00Z",
  string: "text",
  array: "a list",
  object: "a map",
};

const MAX_CHOICES = 12;

/** As in "an integer or `auto`". */
export function describeShapes(shapes: Shapes): string {
  const names = shapes.flatMap(
    ({ kinds, values }) => values?.map(describeValue) ?? kinds?.map((kind) => NAMES[kind]) ?? "a value",
  );
  return listChoices(names);
}

/** As in "a, b or c". */
export function listChoices(names: readonly string[]): string {
  const choices = [...new Set(names)];
  if (choices.length > MAX_CHOICES)
    return `${choices.slice(0, MAX_CHOICES).join(", ")} or one of ${choices.length - MAX_CHOICES} others`;
  return choices.length > 1
    ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`
    : (choices[0] ?? "nothing");
}

function describeValue(value: unknown): string {
  return `\`${brief(typeof value === "string" || typeof value === "bigint" ? String(value) : JSON.stringify(value))}\``;
}

/** As in "the string `5`". */
export function describeNode(node: ValueNode): string {
  if (isCollection(node)) return isMap(node) ? "a map" : "a list";
  if (node.type !== "Scalar") return `the string \`${brief(textOf(node))}\``;
  return node.text === "" ? "an empty value" : `\`${brief(node.text)}\``;
}

/** For a scalar that does not fit because of a habit from other formats. */
export function habitHint(text: string): string | undefined {
  if (trailingCommentAt(text) >= 0) return "A comment needs a line of its own.";
  return unquote(text) === undefined ? undefined : "Nice has no quoting: remove the quotes.";
}
