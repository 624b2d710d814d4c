// The "expected" and "found" of a problem, in words.
import type { ValueNode } from "@nice-data/cst";
import { brief, isCollection, isMap, Lookalikes, textOf } from "@nice-data/cst/internal";
import { offersOf } from "../engine/rules/offers.ts";
import type { Rule, ValueType } from "../engine/rules/rule.ts";

/** Each type, as a message names it. */
export const TYPE_NAMES: Record<ValueType, string> = {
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
export function describeRule(rule: Rule): string {
  return listChoices(
    offersOf(rule).map(({ type, member }) =>
      member ? describeValue(member.value) : type ? TYPE_NAMES[type] : "a value",
    ),
  );
}

/** As in "a, b or c". */
export function listChoices(names: readonly string[], max = MAX_CHOICES): string {
  const choices = [...new Set(names)];
  if (choices.length > max)
    return `${choices.slice(0, max).join(", ")} or one of ${choices.length - max} others`;
  return choices.length > 1
    ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`
    : (choices[0] ?? "nothing");
}

/** A schema's constant, as in "`auto`". */
export function describeValue(value: unknown): string {
  if (value === "") return "an empty value";
  const spell = (_: string, part: unknown): unknown => (typeof part === "bigint" ? Number(part) : part);
  const isPlain = typeof value === "string" || typeof value === "bigint";
  return `\`${brief(isPlain ? String(value) : JSON.stringify(value, spell))}\``;
}

/** As in "the string `5`". */
export function describeNode(node: ValueNode): string {
  if (isCollection(node)) return isMap(node) ? "a map" : "a list";
  if (node.type !== "Scalar") return `the string \`${brief(textOf(node))}\``;
  return node.text === "" ? "an empty value" : `\`${brief(node.text)}\``;
}

/** For a string that would fit as a scalar. */
export const SIGIL_HINT = "A string is always text: remove its sigil.";

/** For an empty value, where the schema wants a type that is spelled otherwise. */
export function emptyHint(isAllowed: (type: "null" | "array" | "object") => boolean): string | undefined {
  const hints = [
    isAllowed("array")
      ? "An empty list is `[]`, and an empty map `{}`."
      : isAllowed("object") && "An empty map is `{}`.",
    isAllowed("null") && "For no value, write `null`.",
  ];
  return hints.filter(Boolean).join(" ") || undefined;
}

/** For a scalar that does not fit because of a habit from other formats. */
export function habitHint(text: string): string | undefined {
  if (Lookalikes.trailingCommentAt(text) >= 0) return "A comment needs a line of its own.";
  return Lookalikes.unquote(text) === undefined ? undefined : "Nice has no quoting: remove the quotes.";
}
