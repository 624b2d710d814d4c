import type { Range } from "@nice-data/cst";

/** A comment that may configure ESLint. */
export interface ConfigComment {
  /** Without the `#`, or the marks of a block comment. */
  readonly value: string;
  readonly range: Range;
}

/**
 * The Markdown processor puts a block's `<!-- eslint-… -->` comments before it, as
 * JavaScript comments. Gives those, and the text with empty lines in their place.
 */
export function maskPrelude(text: string): { masked: string; comments: ConfigComment[] } {
  const comments = Array.from(text.matchAll(/\/\*([^]*?)\*\/\n/gy), (match): ConfigComment => ({
    value: match[1]!,
    range: [match.index, match.index + match[0].length - 1],
  }));
  const length = (comments.at(-1)?.range[1] ?? -1) + 1;
  return { masked: "\n".repeat(length) + text.slice(length), comments };
}
