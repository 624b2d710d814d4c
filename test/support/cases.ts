import { readFileSync } from "node:fs";

/** A value with scalars told from strings, and keys in order. */
export type Exact = string | { string: string } | Exact[] | { map: [string, Exact][] };

export interface SyntaxCase {
  name: string;
  text: string;
  value?: Exact;
  error?: string;
  line?: number;
  lenient?: Exact;
}

function load<Case>(...names: string[]): Case[] {
  return names.flatMap(
    (name) =>
      JSON.parse(readFileSync(new URL(`../../fixtures/${name}.json`, import.meta.url), "utf8")) as Case[],
  );
}

export const syntaxCases = load<SyntaxCase>("syntax");
export const formatCases = load<{ name: string; text: string; options?: object; output: string }>("format");
export const lintCases = load<{ name: string; text: string; isReported: boolean }>("lint");
export const typingCases = load<{ name: string; start?: string; text: string }>("typing");
export const editCases = load<{
  name: string;
  text: string;
  call: string;
  args: unknown[];
  output?: string;
  error?: string;
}>("edits", "careful-edits");

/** The options of `parse` whose result `toExact` takes. */
export const EXACT = { maps: "map", scalars: (text: string) => ({ scalar: text }) } as const;

export function toExact(value: unknown): Exact {
  if (typeof value === "string") return { string: value };
  if (Array.isArray(value)) return value.map(toExact);
  if (value instanceof Map)
    return { map: [...(value as Map<string, unknown>)].map(([key, child]) => [key, toExact(child)]) };
  return (value as { scalar: string }).scalar;
}

/** What `action` throws. It is an error if it does not. */
export function thrownBy(action: () => unknown): Error & Record<string, unknown> {
  try {
    action();
  } catch (error) {
    return error as Error & Record<string, unknown>;
  }
  throw new Error("Expected it to throw.");
}

/** The text of each comment. */
export function commentsIn(text: string): string[] {
  return text
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/)
    .flatMap((line) => /^[ \t]*#[ \t]*([^]*?)[ \t]*$/.exec(line)?.[1] ?? []);
}
