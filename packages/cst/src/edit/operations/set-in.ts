import { brief, NiceError } from "../../errors.ts";
import { checkDepth, guardStack } from "../../limits.ts";
import { isEmptyScalar, isMap, sizeOf } from "../../tree/access.ts";
import type { DocumentNode } from "../../tree/nodes.ts";
import type { CollectionNode, Path } from "../../tree/types.ts";
import type { Data, Member } from "../../write/data.ts";
import type { Site } from "../../write/site.ts";
import { checkKey, toData, type WriteOptions } from "../../write/to-data.ts";
import { checkEditable, type Target } from "../path/change-document.ts";
import { changeMember, changeValue, checkMemberPath, collectionAt, type WhenAbsent } from "./descend.ts";
import { ABSENT, checkPath, indexOf, isIndex } from "../path/lookup.ts";
import { editMembers, planAddition, planInsertion } from "../rearrange/edit-members.ts";
import type { Plan } from "../rearrange/plan.ts";
import { SpellingLender } from "../reconcile/borrow-spelling.ts";
import { replaceValue } from "../reconcile/replace-value.ts";
import { reconcile } from "../reconcile/reconcile.ts";

/** Options of `setIn`. */
export interface SetOptions extends WriteOptions {
  /** The keys that tell the items of a list apart. Items are the same only if they agree in those of them that they have. */
  readonly matchBy?: readonly string[] | undefined;
}

/** Where a key goes in its map. By default it goes last. */
export interface Neighbours {
  /** The key that the new one goes before. */
  readonly before?: string | number | undefined;
  /** The key that the new one goes after. */
  readonly after?: string | number | undefined;
}

/** Options of `insertIn`. */
export interface InsertOptions extends WriteOptions, Neighbours {}

/** A new member that has no key or index yet. */
export type NewMember = Omit<Member, "step">;

/**
 * Gives a new tree with `value` at `path`, changing only the lines that must change.
 * It creates missing parents, and reconciles a collection with the one that is there.
 */
export function setIn(cst: DocumentNode, path: Path, value: unknown, options: SetOptions = {}): DocumentNode {
  checkPath(path);
  checkEditable(cst);
  const matchBy: unknown = options.matchBy ?? [];
  if (!Array.isArray(matchBy) || matchBy.some((key) => typeof key !== "string"))
    throw new NiceError("invalid-option", '`matchBy` must be an array of keys, such as `["name"]`.');
  const data = toData(value, path, options);
  const lender = new SpellingLender(cst, path);
  return changeValue(cst, path, reconcile(data, lender, matchBy as string[]), (target, site, depth) =>
    create(path, { value: lender.respell(data) }, {})(target, site, depth),
  );
}

/** Gives a new tree with a new item at a list index, or a new key: last, or next to another. */
export function insertIn(
  cst: DocumentNode,
  path: Path,
  value: unknown,
  options: InsertOptions = {},
): DocumentNode {
  checkMemberPath(path, "inserted");
  checkEditable(cst);
  checkOneNeighbour(options);
  const data = toData(value, path, options);
  return insertMember(
    cst,
    path,
    { value: guardStack(() => new SpellingLender(cst, path).respell(data)) },
    options,
  );
}

/** Throws if both neighbours are given. */
export function checkOneNeighbour({ before, after }: Neighbours): void {
  if (before !== undefined && after !== undefined)
    throw new NiceError("invalid-option", "Give `before` or `after`, not both.");
}

/** As `insertIn`, for a value that has already been checked into `Data`. */
export function insertMember(
  cst: DocumentNode,
  path: Path,
  arrival: NewMember,
  options: Neighbours,
): DocumentNode {
  return changeMember(
    cst,
    path,
    (target, site, collection, index) => {
      if (isMap(collection))
        throw new NiceError(
          "duplicate-key",
          "The map already has this key. Use `setIn` to replace its value.",
          { path },
        );
      return editMembers(target, site, [], planNew(collection, { ...arrival, step: index }, site, options));
    },
    create(path, arrival, options),
  );
}

/** Creates what is missing of `path`, with `arrival` at its end. */
function create(path: Path, arrival: NewMember, options: Neighbours): WhenAbsent {
  return (target, site, depth) => {
    checkDepth(path.length);
    const collection = collectionAt(target);
    if (!collection || depth < path.length - 1) checkNoNeighbour(options, path);
    if (!collection) return createParent(target, site, nest(path, depth, arrival).value);
    const step = isMap(collection) ? keyAt(path, depth) : endOfList(collection, path, depth);
    return editMembers(
      target,
      site,
      [],
      planNew(collection, { ...nest(path, depth + 1, arrival), step }, site, options),
    );
  };
}

function createParent(target: Target, site: Site, parent: Data): Target | undefined {
  if (target.value === null || isEmptyScalar(target.value)) return replaceValue(parent)(target, site);
  throw site.error(
    "invalid-path",
    "This is a scalar or a string, so nothing can go inside it. Replace it with a list or a map first.",
  );
}

/** `arrival`, inside a new block for each step of `path` from `depth` on. */
function nest(path: Path, depth: number, arrival: NewMember): NewMember {
  let nested = arrival;
  for (let at = path.length - 1; at >= depth; at--) {
    const step = path[at] === 0 ? 0 : keyAt(path, at);
    nested = { value: { kind: step === 0 ? "list" : "map", members: [{ ...nested, step }], block: true } };
  }
  return nested;
}

function keyAt(path: Path, depth: number): string {
  const key = String(path[depth]);
  checkKey(key, path.slice(0, depth + 1));
  return key;
}

function endOfList(list: CollectionNode, path: Path, depth: number): number {
  const step = path[depth]!;
  const size = sizeOf(list);
  if (step === size) return size;
  const cause = isIndex(step) ? "This is past the end of the list." : "This is a list, which has no keys.";
  throw new NiceError("invalid-path", `${cause} Use an index from 0 to ${size}; ${size} appends.`, {
    path: path.slice(0, depth + 1),
  });
}

function planNew(collection: CollectionNode, member: Member, site: Site, options: Neighbours): Plan {
  const neighbour = options.before ?? options.after;
  if (neighbour === undefined)
    return planInsertion(
      collection,
      typeof member.step === "number" ? member.step : sizeOf(collection),
      member,
    );
  const { path } = site;
  const index = isMap(collection) ? indexOf(collection, [...path, neighbour], path.length) : ABSENT;
  if (index === ABSENT) checkNoNeighbour(options, [...path, member.step]);
  return options.before === undefined
    ? planAddition(index, member)
    : planInsertion(collection, index, member);
}

function checkNoNeighbour({ before, after }: Neighbours, path: Path): void {
  const neighbour = before ?? after;
  if (neighbour === undefined) return;
  throw new NiceError(
    "invalid-path",
    `There is no key \`${brief(String(neighbour))}\` to insert this next to. Name one of its siblings, or leave the option out.`,
    { path },
  );
}
