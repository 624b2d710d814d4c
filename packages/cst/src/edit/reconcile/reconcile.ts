// Makes an old value equal a new one, touching as little as it can: compare, find what moved, then change.
import { isMap, isInlineCollection, sizeOf } from "../../tree/access.ts";
import type { CollectionNode } from "../../tree/types.ts";
import type { CollectionData, Data, Member } from "../../write/data.ts";
import { endOfClosing } from "../comments/ownership.ts";
import type { Change } from "../path/change-document.ts";
import { ABSENT } from "../path/lookup.ts";
import type { Update } from "../rearrange/change-in-place.ts";
import { editMembers } from "../rearrange/edit-members.ts";
import { checkOpened } from "../rearrange/open-brackets.ts";
import { renameKeys } from "../rearrange/rename-keys.ts";
import { Comparer, type Difference } from "./compare.ts";
import type { SpellingLender } from "./borrow-spelling.ts";
import { Moves } from "./moves.ts";
import { OldValue } from "./old-value.ts";
import { replaceValue } from "./replace-value.ts";

/** The change that makes the value at a site equal `data`. */
export function reconcile(data: Data, lender: SpellingLender, matchBy: readonly string[]): Change {
  return (target, site) => {
    if (!target.value) return replaceValue(data)(target, site);
    const comparer = new Comparer(matchBy);
    const difference = comparer.compare(OldValue.at(target.value, target.after, site), data);
    if (!difference) return target;
    return new ChangeBuilder(new Moves(difference, comparer), lender).changeFor(difference)(target, site);
  };
}

/** Drops the closing comments before `change` runs, because they have moved away with their collection. */
function withoutClosing(change: Change): Change {
  return (target, site) =>
    change({ ...target, after: target.after.slice(endOfClosing(target.after, site.indent)) }, site);
}

/** Turns the differences that were found into a change to the tree. */
class ChangeBuilder {
  constructor(
    private readonly moves: Moves,
    private readonly lender: SpellingLender,
  ) {}

  changeFor(difference: Difference): Change {
    const { members, data } = difference;
    if (!members || this.moves.replaces(difference)) {
      const change = replaceValue(this.arriving({ step: 0, value: data }).value);
      return this.moves.hasLeft(difference.place) && difference.place.member
        ? withoutClosing(change)
        : change;
    }
    const old = difference.place.node as CollectionNode;
    const updates = members.changed.map(([index, inner]): Update => [index, this.changeFor(inner)]);
    const order = (data as CollectionData).members.map((member, at) => {
      const index = members.oldIndexes[at]!;
      return index === ABSENT ? this.arriving(member) : index;
    });
    // Old keys keep their order, and new ones go last.
    const rank = (step: number | Member): number => (typeof step === "number" ? step : sizeOf(old));
    if (isMap(old)) order.sort((a, b) => rank(a) - rank(b));
    return (target, site) => {
      const renamed = renameKeys(target, site, members.renames);
      const edited = renamed && editMembers(renamed, site, updates, { from: 0, to: sizeOf(old), order });
      if (edited && isInlineCollection(old)) checkOpened(edited.value!, site);
      return edited;
    };
  }

  /** A new member, in which what has moved is as it was written, and the rest is spelled like its models. */
  private arriving(member: Member): Member {
    return this.lender.respellMember(member, (inner) => this.moves.arrivalOf(inner));
  }
}
