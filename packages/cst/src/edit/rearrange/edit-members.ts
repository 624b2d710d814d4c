import { isInlineCollection, sizeOf, unwrap } from "../../tree/access.ts";
import type { CollectionNode } from "../../tree/types.ts";
import type { Member } from "../../write/data.ts";
import type { Site } from "../../write/site.ts";
import { writeBlock } from "../../write/value.ts";
import type { Target } from "../path/change-document.ts";
import { arrangeLines } from "./arrange-lines.ts";
import { arrangeBrackets } from "./arrange-brackets.ts";
import { asBlock, checkOpened, withInline } from "./open-brackets.ts";
import { endOfClosing } from "../comments/ownership.ts";
import type { Plan } from "./plan.ts";
import { swapValue } from "./swap-value.ts";
import { changeInLines, changeInBrackets, type Update } from "./change-in-place.ts";

const KEEP: Plan = { from: 0, to: 0, order: [] };

/** Updates some members of the collection at `site`, then rearranges them by `plan`. */
export function editMembers(
  target: Target,
  site: Site,
  updates: readonly Update[],
  plan: Plan = KEEP,
): Target | undefined {
  const old = unwrap(target.value!);
  if (isInlineCollection(old)) {
    // Comments below `{}` stand among its members, so with members it becomes a block.
    if (
      sizeOf(old) === 0 &&
      plan.order.length > 0 &&
      !site.isRoot &&
      endOfClosing(target.after, site.indent) > 0
    )
      return swapValue(target, writeBlock(plan.order as readonly Member[], site), site);
    const updated = changeInBrackets(old, site, updates);
    const edited = updated && arrangeBrackets(updated, site, plan);
    if (edited || site.inline) return edited && withInline(target, edited, site);
    if (sizeOf(old) === 0) return swapValue(target, writeBlock(plan.order as readonly Member[], site), site);
  }
  const result = arrangeLines(changeInLines(asBlock(target, site), site, updates), site, plan);
  if (isInlineCollection(old)) checkOpened(result.value, site);
  return result;
}

/** The plan that puts `member` before the member at `index`, or last if there is none. */
export function planInsertion(collection: CollectionNode, index: number, member: Member): Plan {
  if (index < sizeOf(collection)) return { from: index, to: index + 1, order: [member, index] };
  return index === 0 ? { from: 0, to: 0, order: [member] } : planAddition(index - 1, member);
}

/** The plan that puts `member` straight after the member at `index`. */
export function planAddition(index: number, member: Member): Plan {
  return { from: index, to: index + 1, order: [index, member] };
}
