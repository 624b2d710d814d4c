// Random edits, and what each of them does to plain data.
import fc from "fast-check";
import { data, key } from "./documents.ts";

export type Path = (string | number)[];

/** Text, lists and Maps, as `parse` gives with `maps: "map"`. */
export type Plain = string | Plain[] | Map<string, Plain>;

/** The ingredients of an edit. Which path they lead to depends on the document. */
export const editSeeds = fc.record({
  call: fc.constantFrom(
    "setIn",
    "setIn",
    "add",
    "insertIn",
    "deleteIn",
    "renameIn",
    "sortIn",
    "setCommentIn",
    "shuffle",
  ),
  pick: fc.nat(),
  value: data,
  key,
});

export type EditSeed = typeof editSeeds extends fc.Arbitrary<infer Seed> ? Seed : never;

export interface Edit {
  call: string;
  path: Path;
  args: unknown[];
  expected: Plain;
}

function pathsIn(value: Plain, path: Path = []): Path[] {
  return typeof value === "string"
    ? [path]
    : [path, ...[...value.entries()].flatMap(([step, child]) => pathsIn(child, [...path, step]))];
}

function at(value: Plain, path: Path): Plain {
  return path.reduce<Plain>(
    (node, step) => (node instanceof Map ? node.get(step as string)! : (node as Plain[])[step as number]!),
    value,
  );
}

function update(value: Plain, [step, ...rest]: Path, change: (old: Plain) => Plain): Plain {
  if (step === undefined) return change(value);
  const child = update(at(value, [step]), rest, change);
  return value instanceof Map
    ? new Map(value).set(step as string, child)
    : (value as Plain[]).with(step as number, child);
}

/** Numbers and words become text here, since a scalar that is already there may be spelled another way. */
function asText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asText);
  return typeof value === "object" && value !== null
    ? Object.fromEntries(Object.entries(value).map(([name, child]) => [name, asText(child)]))
    : String(value);
}

/** New data over old: old keys keep their order. In lists, which old item is which is not modelled, so `comparable` ignores key order there. */
function merged(fresh: unknown, old?: Plain): Plain {
  if (typeof fresh === "string") return fresh;
  if (Array.isArray(fresh)) return fresh.map((item) => merged(item));
  const given = new Map(
    fresh instanceof Map ? (fresh as Map<string, unknown>) : Object.entries(fresh as object),
  );
  const before = old instanceof Map ? old : new Map<string, Plain>();
  const names = new Set([...before.keys(), ...given.keys()].filter((name) => given.has(name)));
  return new Map([...names].map((name) => [name, merged(given.get(name), before.get(name))]));
}

/** A value in a form to compare. */
export function comparable(value: Plain, inList = false): unknown {
  if (typeof value === "string") return value;
  if (Array.isArray(value)) return value.map((item) => comparable(item, true));
  const entries = [...value].map(([name, child]) => [name, comparable(child, inList)] as const);
  return { entries: inList ? entries.sort(byName) : entries };
}

function byName([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The edit that a seed stands for in a document with this value, if any. */
export function editFor(root: Plain, seed: EditSeed): Edit | undefined {
  const paths = pathsIn(root);
  const path = paths[seed.pick % paths.length]!;
  const old = at(root, path);
  const value = asText(seed.value);
  const edit = (call: string, where: Path, args: unknown[], result: Plain): Edit => ({
    call,
    path: where,
    args,
    expected: update(root, path, () => result),
  });
  if (seed.call === "setIn") return edit("setIn", path, [value], merged(value, old));
  if (seed.call === "setCommentIn")
    return edit("setCommentIn", path, [seed.key === "" ? undefined : "new\n\ncomment"], old);
  if (typeof old === "string") return undefined;

  const members: [string | number, Plain][] = [...old.entries()];
  const index = (seed.pick >> 8) % (members.length || 1);
  const step = members[index]?.[0];
  const rebuilt = (list: [string | number, Plain][]): Plain =>
    old instanceof Map ? new Map(list as [string, Plain][]) : list.map(([, child]) => child);
  const isTaken = old instanceof Map && old.has(seed.key);
  const newStep = (position: number): string | number => (old instanceof Map ? seed.key : position);
  if (seed.call === "add")
    return isTaken
      ? undefined
      : edit(
          "setIn",
          [...path, newStep(members.length)],
          [value],
          rebuilt([...members, [seed.key, merged(value)]]),
        );
  if (step === undefined) return undefined;
  if (seed.call === "deleteIn")
    return edit("deleteIn", [...path, step], [], rebuilt(members.toSpliced(index, 1)));
  if (seed.call === "shuffle") {
    const shuffled = rebuilt(members.toSpliced(index, 1, [seed.key, merged(value)]).reverse());
    return edit("setIn", path, [shuffled], merged(shuffled, old));
  }
  if (seed.call === "sortIn")
    return old instanceof Map ? edit("sortIn", path, [], new Map([...old].sort(byName))) : undefined;
  if (isTaken) return undefined;
  if (seed.call === "insertIn") {
    return edit(
      "insertIn",
      [...path, newStep(index)],
      [value, old instanceof Map ? { before: step } : {}],
      rebuilt(members.toSpliced(index, 0, [seed.key, merged(value)])),
    );
  }
  return old instanceof Map
    ? edit(
        "renameIn",
        [...path, step],
        [seed.key],
        rebuilt(members.with(index, [seed.key, members[index]![1]])),
      )
    : undefined;
}
