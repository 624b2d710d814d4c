import { Parser, Parsing, type Builder } from "@nice-data/cst/internal";

/** Where typing has got to within an inline collection. */
export interface OpenBrackets {
  /** What would close them all. Empty if they are closed, or broken before the last word. */
  readonly closers: string;
  /** Where the last word starts. */
  readonly wordStart: number;
  readonly wantsKey: boolean;
}

/** Follows the parser through the start of an inline collection. */
export function openBrackets(typed: string): OpenBrackets {
  const open: string[] = [];
  // Where the last value starts, until it is known to be finished; and where the last whole piece ends.
  let [valueStart, end] = [undefined as number | undefined, 0];
  const ignore = (): void => undefined;
  const follower: Builder = {
    addTrivia: ignore,
    addLine: ignore,
    openBlock: ignore,
    closeBlock: ignore,
    retractRoot: ignore,
    openInline(_, start, isMap) {
      open.push(isMap ? "}" : "]");
      [valueStart, end] = [undefined, start + 1];
    },
    addInlineKey: ignore,
    addInlineScalar(_, start, stop) {
      [valueStart, end] = [start, stop];
    },
    closeInline(_, stop) {
      open.pop();
      [valueStart, end] = [undefined, stop];
    },
  };
  // With a last letter, the unfinished word is never empty.
  new Parser(follower, ignore).feed(`${typed}x\n`);
  const closers = open.reverse().join("");
  if (end > typed.length) return { closers, wordStart: valueStart!, wantsKey: false };
  // The parser has stopped short of the word: at a key without a colon, or at a fault.
  const [gap] = /^[ \t]*,?/.exec(typed.slice(end))!;
  const isAtKey = closers.startsWith("}") && (gap.endsWith(",") || typed[end - 1] === "{");
  return {
    closers: isAtKey ? closers : "",
    wordStart: Parsing.skipWhitespace(typed, end + gap.length, typed.length),
    wantsKey: true,
  };
}
