import { brief } from "@nice-data/cst/internal";
import type { Job } from "../job.ts";

const ESCAPES: Partial<Record<string, string>> = { "\\": "\\", '"': '"', t: "\t", r: "\r", n: "\n" };
const SPELLINGS = new Map(Object.entries(ESCAPES).map(([letter, character]) => [character, `\\${letter}`]));

/** Reads the quoted scalar that starts at `start`, on a line that ends at `end`. */
export function readQuoted(job: Job, start: number, end: number): { text: string; next: number } {
  const source = job.text;
  let close = start + 1;
  while (close < end && source[close] !== '"') close += source[close] === "\\" ? 2 : 1;
  if (close >= end)
    throw job.errorAt(
      start,
      'The closing `"` is missing. Add it; text over several lines starts with `"""`.',
    );
  const text = source
    .slice(start + 1, close)
    .replace(/\\(?:\{([\da-fA-F]{1,8})\}|[^])/g, (escape, hex: string | undefined, at: number) => {
      const character = hex === undefined ? ESCAPES[escape[1]!] : scalarValue(parseInt(hex, 16));
      if (character !== undefined) return character;
      throw job.errorAt(
        start + 1 + at,
        `\`${brief(escape)}\` is not a valid escape. Use \`\\\\\`, \`\\"\`, \`\\t\`, \`\\r\`, \`\\n\`, or a code point as in \`\\{1F321}\`.`,
      );
    });
  return { text, next: close + 1 };
}

function scalarValue(code: number): string | undefined {
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}

/** Spells any text as a quoted scalar. */
export function quote(text: string): string {
  const escape = (character: string): string =>
    SPELLINGS.get(character) ?? `\\{${character.charCodeAt(0).toString(16).toUpperCase()}}`;
  return `"${text.replace(/[\\"\p{Cc}]/gu, escape)}"`;
}
