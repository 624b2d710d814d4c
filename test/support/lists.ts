// Lists whose items each have a comment that names them, and what a script might do to those lists.
import fc from "fast-check";

interface Item {
  name: string;
  version: string;
  port: number;
  enabled: boolean;
}

type Shape = (item: Item, index: number) => string | Record<string, unknown>;

export const ITEM_SHAPES: Record<string, Shape> = {
  "named maps": ({ name, version, port, enabled }, order) => ({ enabled, order, version, port, name }),
  "maps without a name": ({ name, version, port, enabled }, step) => ({
    step,
    enabled,
    port,
    run: name,
    version,
  }),
  scalars: ({ name, version }) => `${name}@${version}`,
};

const NAMES = "anchor bellows cinder dynamo easel funnel gimbal hopper ingot jetty kiln lathe mortar".split(
  " ",
);

export interface ListEdit {
  text: string;
  value: unknown[];
  /** The name of each new item, and those that the old list had. */
  names: string[];
  oldNames: string[];
}

const fields = fc.record({
  version: fc.constantFrom("1.0.0", "1.1.0", "2.0.0", "2.3.1", "8.2.0"),
  port: fc.integer({ min: 8000, max: 8009 }),
  enabled: fc.boolean(),
});

const step = fc.record({
  action: fc.constantFrom("move", "insert", "delete", "version", "port", "enabled"),
  at: fc.nat(),
  to: fc.nat(),
  fields,
});

function spell(item: ReturnType<Shape>): string {
  if (typeof item === "string") return item;
  return `{ ${Object.entries(item)
    .map(([key, value]) => `${key}: ${String(value)}`)
    .join(", ")} }`;
}

export function listEdits(shapeName: string): fc.Arbitrary<ListEdit> {
  const shape = ITEM_SHAPES[shapeName]!;
  const steps = fc.array(step, { minLength: 1, maxLength: 5 });
  return fc.tuple(fc.array(fields, { minLength: 2, maxLength: 8 }), steps).map(([oldFields, changes]) => {
    const old = oldFields.map((each, at) => ({ ...each, name: NAMES[at]! }));
    const items = [...old];
    for (const [count, { action, at, to, fields: fresh }] of changes.entries()) {
      const index = at % items.length;
      if (action === "insert")
        items.splice(to % (items.length + 1), 0, { ...fresh, name: NAMES[8 + count]! });
      else if (action === "move") items.splice(to % items.length, 0, ...items.splice(index, 1));
      else if (action !== "delete") items[index] = { ...items[index]!, [action]: fresh[action] };
      else if (items.length > 1) items.splice(index, 1);
    }
    return {
      text: old.map((item, at) => `# ${item.name}\n- ${spell(shape(item, at))}\n`).join(""),
      value: items.map(shape),
      names: items.map(({ name }) => name),
      oldNames: old.map(({ name }) => name),
    };
  });
}

/** How many old items are still there, how many of them have their comment, and how many comments are on another. */
export function tallyComments(
  edits: readonly ListEdit[],
  save: (text: string, value: unknown) => string,
): { survivors: number; kept: number; misplaced: number } {
  const tally = { survivors: 0, kept: 0, misplaced: 0 };
  for (const { text, value, names, oldNames } of edits) {
    tally.survivors += names.filter((name) => oldNames.includes(name)).length;
    for (const [at, [, comment]] of [...save(text, value).matchAll(/^(?:# (\w+)\n)?-/gm)].entries())
      if (comment !== undefined) tally[comment === names[at] ? "kept" : "misplaced"]++;
  }
  return tally;
}
