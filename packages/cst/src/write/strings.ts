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
