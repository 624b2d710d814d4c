import { NiceError } from "@nice-data/cst";
import { checkLength, Lookalikes } from "@nice-data/cst/internal";
import { format } from "@nice-data/format";
import type { Parser, ParserOptions } from "prettier";
import { regionAround } from "./cursor.ts";
import { hasIgnorePragma, hasPragma } from "./pragma.ts";

/**
 * The node that Prettier gets: a range of the source with its formatted text. The parser has already called
 * `format`, so the printer only hands the text on.
 */
export interface Piece {
  readonly type: "root" | "cursor";
  readonly start: number;
  readonly end: number;
  /** The formatted text; if there is a `cursor`, what comes before it. */
  readonly text: string;
  readonly cursor?: Piece;
  readonly textAfter?: string;
  readonly source?: string;
}

/** The `nice` parser. */
export const parser: Parser<Piece> = {
  astFormat: "nice",
  parse,
  hasPragma,
  hasIgnorePragma,
  locStart: ({ start }) => start,
  locEnd: ({ end }) => end,
};

function parse(source: string, options: ParserOptions<Piece>): Piece {
  // Nice allows only LF. Prettier reads this from the same object after printing.
  options.endOfLine = "lf";
  const text = formatOrLocate(source, options);
  const root = { type: "root", start: 0, end: source.length, text, source } as const;
  const cursorOffset = options.cursorOffset as number;
  if (!(cursorOffset >= 0) || options.parentParser) return root;
  const {
    source: [start, end],
    formatted: [from, to],
  } = regionAround(source, text, cursorOffset);
  return {
    ...root,
    text: text.slice(0, from),
    cursor: { type: "cursor", start, end, text: text.slice(from, to) },
    textAfter: text.slice(to),
  };
}

function formatOrLocate(source: string, options: ParserOptions<Piece>): string {
  const { tabWidth, useTabs, printWidth, proseWrap, niceKeepAlignment } = options;
  try {
    checkLength(source.length);
    refuseReplacementCharacter(source);
    return format(source, {
      tabWidth,
      useTabs,
      printWidth,
      proseWrap,
      keepAlignment: niceKeepAlignment === true,
    });
  } catch (error) {
    if (!(error instanceof NiceError)) throw error;
    // This error gets no `loc`, since Prettier would split the huge text into lines for a code frame.
    // Prettier then prints the stack, so that is replaced by the message.
    if (error.code === "too-large") throw Object.assign(error, { stack: error.message });
    // Given a `loc`, Prettier shows a code frame rather than a stack trace.
    const { code, reason, line = 1, column = 1 } = error;
    throw Object.assign(new NiceError(code, `${reason} (${line}:${column})`), {
      line,
      column,
      loc: { start: { line, column } },
    });
  }
}

function refuseReplacementCharacter(source: string): void {
  const at = source.indexOf("\ufffd");
  if (at < 0) return;
  const lines = source.slice(0, at).split("\n");
  throw new NiceError("invalid-encoding", Lookalikes.REPLACEMENT_CHARACTER_MESSAGE, {
    line: lines.length,
    column: lines.at(-1)!.length + 1,
  });
}
