// The problems that `decode` itself finds in a reading, before a validator has seen it.
import { brief } from "@nice-data/cst/internal";
import { isLeaf, type Collection, type Datum } from "../engine/data/datum.ts";
import type { Misfit } from "../engine/read/misfits.ts";
import type { Reader } from "../engine/read/reader.ts";
import { COERCED, KEY_READER, PREPROCESSED } from "../engine/rules/marks.ts";
import { offersOf } from "../engine/rules/offers.ts";
import type { Demand } from "../engine/rules/plan.ts";
import { possiblePartsOf } from "../engine/rules/reach.ts";
import type { Rule } from "../engine/rules/rule.ts";
import { lacksOnlyDot } from "../engine/validate/offered.ts";
import { describeNode, describeRule } from "./describe.ts";
import type { KeyReader } from "./libraries/library.ts";
import { askForDot, roundingHint, wordMisfit, wordTags } from "./misfit-wording.ts";
import type { Problem } from "./problem.ts";

/** A problem that reading found. */
export interface Objection {
  /**
   * `type` and `collapse` are errors in themselves, and the others are a validator's to confirm. A
   * `rival` is a limit that ruled out another member of a union, which a validator may blame instead.
   */
  readonly kind: Misfit["kind"] | "collapse" | "rival";
  readonly problem: Problem;
  /** True if a `preprocess` may still make the value fit. */
  readonly isExcused?: boolean;
}

/** True for an objection that counts whatever the validator says. */
export function isError({ kind, isExcused }: Objection): boolean {
  return kind === "collapse" || (kind === "type" && !isExcused);
}

/** A value in a reading, with what was asked of it and of the values around it. */
interface NestedDatum {
  readonly datum: Datum;
  readonly demand: Demand;
  readonly outer: NestedDatum | undefined;
}

/** Every objection to the reading of a document. */
export function objectionsTo(
  root: Datum,
  demand: Demand,
  reader: Reader,
  keyReaders: readonly KeyReader[],
): Objection[] {
  const places = placesIn({ datum: root, demand, outer: undefined });
  const byMisfit = new Map<Misfit, Objection>();
  for (const misfit of reader.scorer.of(root, demand).misfits)
    byMisfit.set(misfit, objectionOf(misfit, places.get(misfit.datum)!, reader));
  const others: Objection[] = [];
  for (const { datum, demand: asked } of places.values()) {
    if (!isLeaf(datum))
      others.push(...collapsingKeys(datum, keyReaders), ...objectionsFromRivals(datum, byMisfit, reader));
    else if (datum.isRounded) {
      const { path, node, text } = datum.spot;
      const problem = {
        path,
        expected: describeRule(asked.rule),
        found: describeNode(node),
        hint: roundingHint(text),
      };
      others.push({ kind: "type", problem });
    }
  }
  return [...byMisfit.values(), ...others];
}

function placesIn(root: NestedDatum): Map<Datum, NestedDatum> {
  const places = new Map([[root.datum, root]]);
  // The map grows as it is gone through.
  for (const outer of places.values()) {
    const { datum } = outer;
    if (isLeaf(datum) || !datum.plan) continue;
    for (const [step, member] of datum.members)
      places.set(member, { datum: member, demand: datum.plan.demandAt(step), outer });
  }
  return places;
}

function objectionOf(misfit: Misfit, place: NestedDatum, reader: Reader): Objection {
  const problem = wordMisfit(misfit, place.outer?.datum as Collection | undefined, reader);
  const { datum, kind } = misfit;
  // A validator would accept a member that lacks the dot which the options ask for.
  if (lacksOnlyDot(datum, place.demand.rule))
    return { kind, problem: { ...problem, ...askForDot(datum.spot) } };
  return { kind, problem, isExcused: isLeftToPreprocess(place) };
}

/** True if a `preprocess` at or above the value may convert it, and no coercion there would hide a mistake. */
function isLeftToPreprocess(place: NestedDatum): boolean {
  let isReady = false;
  for (let at: NestedDatum | undefined = place; at; at = at.outer) {
    const { rule } = at.demand;
    if (coercesBlindly(rule)) return false;
    isReady ||= possiblePartsOf(rule).some(({ keywords }) => keywords[PREPROCESSED]);
  }
  return isReady;
}

/**
 * True if a coercion could silently turn a wrong value into a valid one. Coercing after a `preprocess` is
 * trusted, except to a boolean, where any text such as `FALSE` would become true.
 */
function coercesBlindly(rule: Rule): boolean {
  return offersOf(rule).some(({ type, parts }) => {
    const has = (mark: string): boolean => parts.some(({ keywords }) => keywords[mark]);
    return has(COERCED) && (type === "boolean" || !has(PREPROCESSED));
  });
}

/**
 * Improves the report for a collection that fits no member of its union. A wrong tag's message is changed
 * to list the tags of all members. Otherwise, limits that ruled out other members become `rival`
 * objections.
 */
function objectionsFromRivals(
  collection: Collection,
  byMisfit: Map<Misfit, Objection>,
  { scorer }: Reader,
): Objection[] {
  const { rivals = [], spot } = collection;
  if (rivals.length === 0) return [];
  const [tag] = scorer.wrongTags(collection);
  const told = tag && byMisfit.get(tag);
  if (told) {
    const twins = rivals
      .flatMap((rival) => scorer.wrongTags(rival))
      .filter(({ datum }) => datum.spot === tag.datum.spot);
    byMisfit.set(tag, { ...told, problem: { ...told.problem, ...wordTags(twins) } });
    return [];
  }
  const own = scorer.ofMembers(collection).misfits;
  if (!own.some((misfit) => byMisfit.has(misfit) && isError(byMisfit.get(misfit)!))) return [];
  const blamed = new Set(own.map(({ datum }) => datum.spot));
  return rivals
    .flatMap((rival) => scorer.ofMembers(rival).misfits)
    .filter(({ kind, datum }) => kind === "limit" && datum.spot.parent === spot && !blamed.has(datum.spot))
    .map(({ datum }) => ({ kind: "rival", problem: { path: datum.spot.path, expected: "" } }));
}

/** An objection for each key that a record would turn into an earlier one, losing that one's value. */
function collapsingKeys({ plan, members, spot }: Collection, readers: readonly KeyReader[]): Objection[] {
  const objections: Objection[] = [];
  for (const { keywords } of spot.type === "object" && plan ? plan.parts : []) {
    const read = readers[(keywords[KEY_READER] as number | undefined) ?? readers.length];
    if (!read) continue;
    const firsts = new Map<string, string>();
    for (const step of members.keys() as Iterable<string>) {
      const key = read(step);
      if (typeof key !== "string" && typeof key !== "number") continue;
      const first = firsts.get(String(key));
      if (first === undefined) firsts.set(String(key), step);
      else {
        const hint = `The schema reads both this and \`${brief(first)}\` as \`${brief(String(key))}\`: remove one, or read the keys as text.`;
        const words = { expected: "a key of its own", found: `\`${brief(step)}\``, hint };
        objections.push({
          kind: "collapse",
          problem: { path: [...spot.path, step], ...words, isAboutKey: true },
        });
      }
    }
  }
  return objections;
}
