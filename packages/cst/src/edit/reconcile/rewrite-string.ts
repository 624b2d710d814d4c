import { joinerOf } from "../../tree/access.ts";
import { withLeading } from "../../tree/build.ts";
import { BlockStringNode, FragmentNode, NO_TRIVIA } from "../../tree/nodes.ts";
import type { Sigil } from "../../tree/types.ts";
import type { Site } from "../../write/site.ts";
import { fragmentsOf } from "../../write/strings.ts";
import type { Passage } from "../../write/value.ts";
import { hasComment, limitDepth } from "../comments/ownership.ts";

/** Fragments that follow each other, with their text. It starts with what joins it to the text before. */
interface Stretch {
  readonly fragments: FragmentNode[];
  text: string;
}

/** Gives a block string new text. Fragments that still fit keep their bytes, and comments stay in order. */
export function rewriteString({ value, after }: Passage<BlockStringNode>, text: string, site: Site): Passage {
  // With a line feed before it, the first fragment is like any other that starts a line.
  const first = value.fragments[0]!;
  const old = value.fragments.with(0, withSigil(first, ">"));
  const wanted = `\n${text}`;
  const stretches = stretchesOf(old, "|");
  const head = matchHead(stretches, wanted);
  const tail = matchTail(stretches.slice(head.count), wanted.slice(head.length));
  const kept = (part: readonly Stretch[]): FragmentNode[] => part.flatMap(({ fragments }) => fragments);
  const [before, behind] = [
    kept(stretches.slice(0, head.count)),
    kept(stretches.slice(stretches.length - tail.count)),
  ];
  const replaced = old.slice(before.length, old.length - behind.length);
  const middle = writeMiddle(wanted.slice(head.length, wanted.length - tail.length), old, site);

  const fragments = before.concat(
    middle.map((fragment, at) => withLeading(fragment, replaced[at]?.leading ?? NO_TRIVIA)),
    behind,
  );
  const displacedComments = replaced
    .slice(middle.length)
    .map(({ leading }) => leading)
    .filter(hasComment)
    .flat();
  const next = behind[0];
  if (next) {
    const at = before.length + middle.length;
    const leading = [...displacedComments, ...next.leading];
    // A comment above the first fragment may be at most one level deeper than the key or dash.
    fragments[at] = withLeading(next, at === 0 ? limitDepth(leading, site.indent, site.style) : leading);
  }
  return {
    value: new BlockStringNode(fragments.with(0, withSigil(fragments[0]!, first.sigil))),
    after: next ? after : [...displacedComments, ...after],
  };
}

/** Groups fragments; one whose sigil is in `continuing` stays with the one before. */
function stretchesOf(fragments: readonly FragmentNode[], continuing: string): Stretch[] {
  const stretches: Stretch[] = [];
  for (const fragment of fragments) {
    const last = stretches.at(-1);
    const text = joinerOf(fragment.sigil) + fragment.text;
    if (last && continuing.includes(fragment.sigil)) {
      last.fragments.push(fragment);
      last.text += text;
    } else stretches.push({ fragments: [fragment], text });
  }
  return stretches;
}

function matchHead(stretches: readonly Stretch[], wanted: string): { count: number; length: number } {
  let [count, length] = [0, 0];
  for (const { text } of stretches) {
    const next = wanted[length + text.length] ?? "\n";
    // Stop at a space only where the old text was wrapped too.
    if (
      !wanted.startsWith(text, length) ||
      (next !== "\n" && (next !== " " || stretches[count + 1]?.text[0] !== " "))
    )
      break;
    count++;
    length += text.length;
  }
  return { count, length };
}

function matchTail(stretches: readonly Stretch[], wanted: string): { count: number; length: number } {
  let [count, length] = [0, 0];
  for (const { text } of stretches.toReversed()) {
    if (!wanted.endsWith(text, wanted.length - length)) break;
    count++;
    length += text.length;
  }
  return { count, length };
}

/** `text` is empty, or starts with its joiner. A line that the string already had keeps its wrapping. */
function writeMiddle(text: string, old: readonly FragmentNode[], site: Site): FragmentNode[] {
  if (text === "") return [];
  const known = new Map(stretchesOf(old, "|+").map((line) => [line.text.slice(1), line.fragments]));
  const sigil = text.startsWith(" ") ? "+" : ">";
  return fragmentsOf(text.slice(1), sigil, old[0]!.indent, site.style.eol).flatMap((line) => {
    const wrapped = known.get(line.text);
    return wrapped ? wrapped.with(0, withSigil(wrapped[0]!, line.sigil)) : line;
  });
}

function withSigil(fragment: FragmentNode, sigil: Sigil): FragmentNode {
  const { leading, indent, text, trailer, end } = fragment;
  return fragment.sigil === sigil ? fragment : new FragmentNode(leading, indent, sigil, text, trailer, end);
}
