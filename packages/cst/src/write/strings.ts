import { needsTrailer } from "../spelling/writable.ts";
import { FragmentNode, InlineStringNode, NO_TRIVIA } from "../tree/nodes.ts";
import type { Sigil } from "../tree/types.ts";

/** A string of one line, for after a marker. */
export function inlineString(sigil: Sigil, text: string): InlineStringNode {
  return new InlineStringNode(sigil, text, needsTrailer(text));
}

/** A fragment for each line of `text`. */
export function fragmentsOf(text: string, firstSigil: Sigil, indent: string, eol: string): FragmentNode[] {
  return text
    .split("\n")
    .map(
      (line, index) =>
        new FragmentNode(NO_TRIVIA, indent, index === 0 ? firstSigil : ">", line, needsTrailer(line), eol),
    );
}

/** As `fragmentsOf`, with a `+` fragment in the place of the space at each of `folds`. */
export function foldedFragments(
  text: string,
  folds: readonly number[],
  indent: string,
  eol: string,
): FragmentNode[] {
  return [-1, ...folds].flatMap((fold, index) =>
    fragmentsOf(text.slice(fold + 1, folds[index]), index === 0 ? "|" : "+", indent, eol),
  );
}
