// Puts complaints into words.
import {
  describeNode,
  emptyHint,
  habitHint,
  listChoices,
  nearest,
  SIGIL_HINT,
  slipHint,
  suggestion,
  type Problem,
} from "@nice-data/core/internal";
import type { LeafReader } from "../read/leaves.ts";
import type { Session } from "../read/session.ts";
import type { Spot } from "../read/spot.ts";
import { isClosed, offersOf, type Offer } from "../rules/offers.ts";
import { declaredKeysOf } from "../rules/reach.ts";
import { isOfType, type Rule, type SchemaType } from "../rules/rule.ts";
import { fits } from "../validate/validate.ts";
import { describeOffers, listAll, quote } from "./allowed.ts";
import type { Complaint } from "./complaint.ts";
import { Explainer } from "./explainer.ts";
import { prune } from "./prune.ts";

/** Every mistake in a document, once. */
export function problemsIn(session: Session, rule: Rule): Problem[] {
  const complaints = new Explainer(session).explain(session.datum, rule);
  return prune(complaints).map((complaint) => toProblem(complaint, session.reader.leaves));
}

function toProblem(complaint: Complaint, leaves: LeafReader): Problem {
  const { spot } = complaint;
  const { path, step, node } = spot;
  switch (complaint.kind) {
    case "mismatch":
      if (complaint.rules.every(isClosed)) return { path, expected: "The schema allows no value here" };
      return { path, ...wordMismatch(spot, complaint.rules, leaves), found: describeNode(node) };
    case "missing": {
      const { key, rules, because } = complaint;
      const expected = rules.every(isClosed) ? "a value" : describeOffers(rules.flatMap(offersOf));
      const hint =
        because === undefined ? hintAtSlip(spot, [key], complaint.map) : `${quote(because)} needs it.`;
      return { path: [...path, key], expected, found: "no such key", hint };
    }
    case "lacking": {
      const { groups } = complaint;
      const isSimple = groups.every((keys) => keys.length === 1);
      const choices = listChoices(
        groups.map((keys) => (keys.length > 1 ? `all of ${listAll(keys)}` : listAll(keys))),
      );
      const found = groups.length === 2 ? "neither" : "none of them";
      return {
        path,
        expected: isSimple ? `the key ${choices}` : choices,
        found,
        hint: hintAtSlip(spot, groups.flat()),
      };
    }
    case "unknown":
      if (typeof step === "number") return { path, expected: "no such item", found: describeNode(node) };
      return {
        path,
        expected: "no such key",
        found: quote(step),
        hint: suggestion(complaint.meant),
        isAboutKey: true,
      };
    default:
      return { path, ...complaint.words, isAboutKey: complaint.kind === "key" };
  }
}

/** Points at a key that the schema does not name, and that is nearly one of those wanted. */
function hintAtSlip(map: Spot, wanted: readonly string[], rule?: Rule): string | undefined {
  const written = [...map.members.keys()]
    .map(String)
    .filter((key) => !rule || !declaredKeysOf(rule).has(key));
  return wanted.map((key) => slipHint(key, written)).find(Boolean);
}

function wordMismatch(
  spot: Spot,
  rules: readonly Rule[],
  leaves: LeafReader,
): Pick<Problem, "expected" | "hint"> {
  const offers = rules.flatMap(offersOf);
  if (spot.type) return { expected: describeOffers(offers) };
  const spellings = leaves.spellings(spot);
  // Limits matter only for the types that the scalar could have.
  const couldBe = (type: SchemaType): boolean => spellings.some((leaf) => isOfType(leaf.type, type));
  return { expected: describeOffers(offers, couldBe), hint: hintFor(spot, rules, offers, leaves) };
}

function hintFor(
  spot: Spot,
  rules: readonly Rule[],
  offers: readonly Offer[],
  leaves: LeafReader,
): string | undefined {
  const { text, node } = spot;
  const names = offers.flatMap(({ member }) => (typeof member?.value === "string" ? member.value : []));
  if (node.type !== "Scalar") {
    const fitsBare = leaves
      .spell(spot, true)
      .some((leaf) => leaf.type !== "string" && rules.some((rule) => fits(leaf, rule)));
    if (fitsBare) return SIGIL_HINT;
  } else if (text === "") return emptyHint((wanted) => offers.some(({ type }) => type === wanted));
  if (names.includes(text) && !leaves.words.namesFor(text).includes(text))
    return `Write ${quote(`.${text}`)}.`;
  return (node.type === "Scalar" ? habitHint(text) : undefined) ?? suggestion(nearest(text, names));
}
