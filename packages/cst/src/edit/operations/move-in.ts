import { NiceError } from "../../errors.ts";
import { isInlineCollection, isMap } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { Path } from "../../tree/types.ts";
import { takeAlong } from "../comments/take-along.ts";
import { ownNotes } from "../comments/ownership.ts";
import { checkEditable } from "../path/change-document.ts";
import { changeMember, checkMemberPath, mustExist, nothingAt } from "./descend.ts";
import { isIndex, takenKey } from "../path/lookup.ts";
import { editMembers } from "../rearrange/edit-members.ts";
import { find, getIn, hasIn, isFirstOfFile, type Found } from "./get-in.ts";
import { renameIn } from "./rename-in.ts";
import { checkOneNeighbour, insertMember, type NewMember, type Neighbours } from "./set-in.ts";

/** Options of `moveIn`. */
export type MoveOptions = Neighbours;

/**
 * Gives a new tree in which the entry or item at `from` stands at `to`, as written and with its own
 * comments. `to` is its path afterwards, so in a list it is the final index. Nothing is overwritten.
 */
export function moveIn(cst: DocumentNode, from: Path, to: Path, options: MoveOptions = {}): DocumentNode {
  checkMemberPath(from, "moved");
  checkMemberPath(to, "moved over");
  checkEditable(cst);
  checkOneNeighbour(options);
  const found = find(cst, from);
  if (!found) throw nothingAt(from);
  if (to.length > from.length && startsWith(to, from) && !hasNextItem(cst, from))
    throw new NiceError("invalid-path", "A value cannot move into itself. Choose a path outside it.", {
      path: to,
    });
  const staysInside = to.length === from.length && startsWith(to, from.slice(0, -1));
  if (staysInside && isMap(getIn(cst, from.slice(0, -1))!)) return moveInMap(cst, from, to, options);
  if (startsWith(from, to) && staysInside && (options.before ?? options.after) === undefined) return cst;

  // Insert before removing, so that a collection on both paths does not turn into `[]` or `{}` in between.
  const target = shifted(cst, to, from);
  if (hasIn(cst, target) && isMap(getIn(cst, target.slice(0, -1))!)) throw takenKey(to);
  const arrived = insertMember(cst, target, arrivalOf(found), options);
  return remove(arrived, shifted(arrived, from, target));
}

/** True if another item follows the one at `path`, and so will have that path after the move. */
function hasNextItem(cst: DocumentNode, path: Path): boolean {
  const index = path.at(-1)!;
  return isIndex(index) && !isMap(getIn(cst, path.slice(0, -1))!) && hasIn(cst, path.with(-1, index + 1));
}

function moveInMap(cst: DocumentNode, from: Path, to: Path, options: MoveOptions): DocumentNode {
  const renamed = renameIn(cst, from, to.at(-1)!);
  const neighbour = options.before ?? options.after;
  if (neighbour === undefined || [from, to].some((path) => String(path.at(-1)) === String(neighbour)))
    return renamed;
  const found = find(renamed, to)!;
  const parent = to.slice(0, -1);
  const other = find(renamed, [...parent, neighbour])?.indexes.at(-1);
  const index = found.indexes.at(-1)!;
  if (other === index + (options.before === undefined ? -1 : 1)) return renamed;
  if (other === undefined || !isInlineCollection(getIn(renamed, parent)!))
    return insertMember(remove(renamed, to), to, arrivalOf(found), options);
  // Brackets may hold what could not be written into them anew, such as an empty value.
  const [first, last] = [Math.min(index, other), Math.max(index, other)];
  const order = Array.from({ length: last - first + 1 }, (_, at) => first + at).filter((at) => at !== index);
  order.splice(order.indexOf(other) + (options.before === undefined ? 1 : 0), 0, index);
  const plan = { from: first, to: last + 1, order };
  return changeMember(renamed, to, (target, site) => editMembers(target, site, [], plan), mustExist(to));
}

function arrivalOf(found: Found): NewMember {
  const { value, member, after } = found;
  return {
    value: takeAlong({ content: member?.value ?? value, member, after, isRoot: false }),
    above: ownNotes(member, isFirstOfFile(found)),
  };
}

function remove(cst: DocumentNode, path: Path): DocumentNode {
  return changeMember(
    cst,
    path,
    (target, site, _, index) =>
      editMembers(target, site, [], { from: index, to: index + 1, order: [], closesUp: true }),
    mustExist(path),
  );
}

/** Adjusts `path` for a list item at `extra` that it did not count: a later index in that list goes up by one. */
function shifted(cst: DocumentNode, path: Path, extra: Path): Path {
  const depth = extra.length - 1;
  const [step, index] = [path[depth], extra[depth]!];
  const list = extra.slice(0, -1);
  if (step === undefined || !isIndex(step) || !isIndex(index) || step < index || !startsWith(path, list))
    return path;
  return isMap(getIn(cst, list)!) ? path : path.with(depth, step + 1);
}

function startsWith(path: Path, start: Path): boolean {
  return start.every((step, at) => at < path.length && String(step) === String(path[at]));
}
