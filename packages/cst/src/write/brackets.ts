// The punctuation of inline collections.
import { loneCharacter } from "../spelling/writable.ts";
import { inlineMembersOf, isEmptyScalar } from "../tree/access.ts";
import { inlineLike } from "../tree/build.ts";
import { InlineListNode, InlineMapNode, type InlineEntryNode } from "../tree/nodes.ts";
import type { InlineCollectionNode, InlineMember, InlineValueNode } from "../tree/types.ts";

/** The regular punctuation around `members`: `[ a, b ]`, `[ a, , b ]`, `{}`. */
export function punctuate(isMap: boolean, members: readonly InlineMember[], padding: string): string[] {
  const punctuation: string[] = [];
  for (let at = 0; at <= members.length; at++)
    punctuation.push(regularPunctuation(isMap, members, at, padding));
  return punctuation;
}

/** The piece of regular punctuation that stands before the member at an index, or after the last. */
export function regularPunctuation(
  isMap: boolean,
  members: readonly InlineMember[],
  at: number,
  padding: string,
): string {
  if (members.length === 0) return isMap ? "{}" : "[]";
  if (at === 0) return (isMap ? "{" : "[") + (isEmptyScalar(members[0]!) ? "" : padding);
  const isAfterEmpty = isEmptyScalar(members[at - 1]!);
  if (at === members.length) return (isAfterEmpty ? " " : padding) + (isMap ? "}" : "]");
  if (isEmptyScalar(members[at]!)) return isAfterEmpty ? " ," : ",";
  return isAfterEmpty ? " , " : ", ";
}

/** An inline collection with regular punctuation. */
export function bracket(
  isMap: boolean,
  members: readonly InlineMember[],
  padding: string,
): InlineCollectionNode {
  const punctuation = punctuate(isMap, members, padding);
  return isMap
    ? new InlineMapNode(members as InlineEntryNode[], punctuation)
    : new InlineListNode(members as InlineValueNode[], punctuation);
}

/** The padding that a collection has inside its brackets, if it shows any preference. */
export function paddingOf(collection: InlineCollectionNode): string | undefined {
  const first = inlineMembersOf(collection)[0];
  if (!first || isEmptyScalar(first)) return undefined;
  return collection.punctuation[0]!.length > 1 ? " " : "";
}

/** Pads an outermost collection that the reference parser would misread: `[a, b]` becomes `[ a, b ]`. */
export function portable(collection: InlineCollectionNode): InlineCollectionNode {
  if (loneCharacter(collection) === undefined) return collection;
  const { punctuation } = collection;
  const close = punctuation.at(-1)!;
  const padded = punctuation.with(0, `${punctuation[0]} `).with(-1, close.length > 1 ? close : ` ${close}`);
  return inlineLike(collection, inlineMembersOf(collection), padded);
}
