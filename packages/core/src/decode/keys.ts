// What can be wrong with a map's keys.
import { brief } from "@nice-data/cst/internal";
import { describeShapes } from "./describe.ts";
import type { KeyReader } from "./libraries/library.ts";
import { KEY_READER } from "./marks.ts";
import { nearest, slipHint, suggestion } from "./nearest.ts";
import type { Misfit, Trail } from "./problems.ts";
import type { Shape, ShapeTable } from "./shapes.ts";
import { declaredKeys, requiredKeys } from "./tags.ts";

/** A misfit for each key that a map lacks. */
export function missingKeys(map: object, trail: Trail, shape: Shape, table: ShapeTable): Misfit[] {
  const missing = requiredKeys(shape).filter((key) => !Object.hasOwn(map, key));
  if (missing.length === 0) return [];
  const declared = new Set(declaredKeys(shape));
  const others = Object.keys(map).filter((key) => !declared.has(key));
  return missing.map((step) => ({
    trail: { parent: trail, step },
    kind: "missing",
    expected: describeShapes(table.ofProperty(shape, step)),
    found: "no such key",
    hint: slipHint(step, others),
  }));
}

/** The misfit, with the key that was meant if it is about an unknown key of this map. */
export function withMeantKey(misfit: Misfit, map: object, trail: Trail, shape: Shape): Misfit {
  if (misfit.kind !== "unknown" || !misfit.trail || misfit.trail.parent !== trail) return misfit;
  const absent = declaredKeys(shape).filter((key) => !Object.hasOwn(map, key));
  const meant = nearest(String(misfit.trail.step), absent);
  return meant === undefined ? misfit : { ...misfit, meant, hint: suggestion(meant) };
}

/** A misfit for each key that a record would turn into an earlier one, losing that one's value. */
export function collapsingKeys(
  map: object,
  trail: Trail,
  shape: Shape,
  readers: readonly KeyReader[],
): Misfit[] {
  const misfits: Misfit[] = [];
  for (const part of shape.parts) {
    const read = readers[part[KEY_READER] ?? readers.length];
    if (!read) continue;
    const firsts = new Map<string, string>();
    for (const step of Object.keys(map)) {
      const key = read(step);
      if (typeof key !== "string" && typeof key !== "number") continue;
      const first = firsts.get(String(key));
      if (first === undefined) firsts.set(String(key), step);
      else
        misfits.push({
          trail: { parent: trail, step },
          kind: "collapse",
          expected: "a key of its own",
          found: `\`${brief(step)}\``,
          hint: `The schema reads both this and \`${brief(first)}\` as \`${brief(String(key))}\`: remove one, or read the keys as text.`,
        });
    }
  }
  return misfits;
}
