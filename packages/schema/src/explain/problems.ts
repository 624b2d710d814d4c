// Puts complaints into words.
import {
  acceptsNothing,
  declaredKeysOf,
  describeNode,
  emptyHint,
  fits,
  habitHint,
  isOfType,
  askForDot,
  listChoices,
  missingKey,
  REFUSED,
  unknownItem,
  unknownKey,
  nearest,
  offersOf,
  SIGIL_HINT,
  suggest,
  suggestSlip,
  type Datum,
  type Offer,
  type Suggestion,
  type Problem,
  type Reader,
  type Rule,
  type ValueType,
  type Spot,
} from "@nice-data/core/internal";
import type { Session } from "../session/session.ts";
import { describeOffers, listAll, quote } from "./allowed.ts";
import type { Complaint } from "./complaint.ts";
import { Explainer } from "./explainer.ts";
import { prune } from "./prune.ts";

/** Every mistake in a document, once. */
export function problemsIn(session: Session, rule: Rule): Problem[] {
  const complaints = new Explainer(session).explain(session.datum, rule);
  const problems = prune(complaints).map((complaint) => toProblem(complaint, session.reader));
  const { datum, damage } = session;
  // A file that does not fit must never pass, even if no single mistake can be named.
  const isUnexplained =
    problems.length === 0 && !damage.isTouched(datum.spot) && !damage.isPartial && !fits(datum, rule);
  return isUnexplained ? [{ path: [], expected: REFUSED }] : problems;
}

function toProblem(complaint: Complaint, reader: Reader): Problem {
  const { spot } = complaint;
  const { path, step, node } = spot;
  switch (complaint.kind) {
    case "mismatch":
      if (complaint.rules.every(acceptsNothing)) return { path, expected: "The schema allows no value here" };
      return { path, ...wordMismatch(spot, complaint.rules, reader), found: describeNode(node) };
    case "missing": {
      const { key, rules, because } = complaint;
      const expected = rules.every(acceptsNothing) ? "a value" : describeOffers(rules.flatMap(offersOf));
      const help =
        because === undefined
          ? hintAtSlip(spot, [key], complaint.map)
          : { hint: `${quote(because)} needs it.` };
      return { ...missingKey([...path, key], expected), ...help };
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
        hint: hintAtSlip(spot, groups.flat())?.hint,
      };
    }
    case "unknown":
      if (typeof step === "number") return unknownItem(path, node);
      return { ...unknownKey(path, quote(step)), ...suggest(complaint.meant) };
    default: {
      const { showsValue, ...words } = complaint.words;
      const discreet = showsValue ? { path, expected: REFUSED } : undefined;
      return { path, ...words, isAboutKey: complaint.kind === "key", discreet };
    }
  }
}

/** Points at a key that the schema does not name, and that is nearly one of those wanted. */
function hintAtSlip(map: Spot, wanted: readonly string[], rule?: Rule): Suggestion | undefined {
  const written = [...map.members.keys()]
    .map(String)
    .filter((key) => !rule || !declaredKeysOf(rule).has(key));
  return wanted.map((key) => suggestSlip(key, written)).find(({ hint }) => hint);
}

function wordMismatch(spot: Spot, rules: readonly Rule[], reader: Reader): Omit<Problem, "path"> {
  const offers = rules.flatMap(offersOf);
  if (spot.type) return { expected: describeOffers(offers) };
  const { speller } = reader;
  const typed = speller.isBare(spot) ? reader.spellingsOf(spot) : [];
  // Limits matter only for the types that the scalar could have.
  const couldBe = (type: ValueType): boolean =>
    type === "string" || typed.some((leaf) => isOfType(leaf.type, type));
  const expected = describeOffers(offers, couldBe);
  const names = offers.flatMap(({ member }) => (typeof member?.value === "string" ? member.value : []));
  if (names.includes(spot.text) && speller.text(spot).lacksDot) return { expected, ...askForDot(spot) };
  const hint = hintFor(spot, rules, offers, reader);
  return { expected, ...(hint === undefined ? suggest(nearest(spot.text, names)) : { hint }) };
}

function hintFor(
  spot: Spot,
  rules: readonly Rule[],
  offers: readonly Offer[],
  reader: Reader,
): string | undefined {
  const { text, node } = spot;
  const wouldFit = (leaf: Datum): boolean => rules.some((rule) => fits(leaf, rule));
  if (node.type !== "Scalar") return reader.spellingsOf(spot).some(wouldFit) ? SIGIL_HINT : undefined;
  if (text === "") return emptyHint((wanted) => offers.some(({ type }) => type === wanted));
  const isTextOffered = offers.some(({ type }) => type === "string");
  if (isTextOffered && wouldFit(reader.speller.text(spot)))
    return "If it is meant as text, put `| ` before it.";
  return habitHint(text);
}
