import { mendInlinePadding } from "../../spelling/mend.ts";
import { inlineMembersOf, isEmptyScalar } from "../../tree/access.ts";
import { inlineLike } from "../../tree/build.ts";
import type { InlineCollectionNode, InlineMember } from "../../tree/types.ts";
import { bracket, paddingOf } from "../../write/brackets.ts";
import { writeInlineMember } from "../../write/inline.ts";
import type { Site } from "../../write/site.ts";
import { forgetKnownStyle } from "../path/change-document.ts";
import { changesNothing, onlyAppends, survivorsOf, type Plan } from "./plan.ts";

/** Adds, deletes and moves members inside brackets, or gives nothing if those cannot hold a new one. */
export function arrangeBrackets(
  collection: InlineCollectionNode,
  site: Site,
  plan: Plan,
): InlineCollectionNode | undefined {
  if (changesNothing(plan)) return collection;
  if (!onlyAppends(plan)) forgetKnownStyle(site.style);
  const old = inlineMembersOf(collection);
  const padding = paddingOf(collection) ?? site.style.padding;
  const marker = usualMarker(collection);
  const arranged: InlineMember[] = [];
  for (const step of plan.order) {
    const member = typeof step === "number" ? old[step] : writeInlineMember(step, site, padding, marker);
    if (!member) return undefined;
    arranged.push(member);
  }
  const members = old.slice(0, plan.from).concat(arranged, old.slice(plan.to));
  // Punctuate afresh where there is none to copy, or where an empty item makes the spacing unusual.
  if (old.length === 0 || members.length === 0 || old.some(isEmptyScalar))
    return bracket(collection.type === "InlineMap", members, padding);
  return inlineLike(collection, members, imitatePunctuation(collection.punctuation, plan));
}

/** Each position that survives keeps the comma before it; new ones copy the last comma. */
function imitatePunctuation(punctuation: readonly string[], plan: Plan): string[] {
  const usual = punctuation.length > 2 ? mendInlinePadding(punctuation.at(-2)!) : ", ";
  const before = punctuation.slice(0, -1).with(0, usual);
  const slots = survivorsOf(plan).sort((a, b) => b - a);
  const arranged = plan.order.map((step) => (typeof step === "number" ? before[slots.pop()!]! : usual));
  return before
    .slice(0, plan.from)
    .concat(arranged, before.slice(plan.to), punctuation.at(-1)!)
    .with(0, punctuation[0]!);
}

function usualMarker(collection: InlineCollectionNode): string {
  const model =
    collection.type === "InlineMap"
      ? collection.entries.findLast(({ value }) => !isEmptyScalar(value))
      : undefined;
  return model?.marker === ":" ? ":" : ": ";
}
