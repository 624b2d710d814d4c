// The words for a misfit, which are the same for every validation library.
import { brief, Scalars } from "@nice-data/cst/internal";
import type { Collection } from "../engine/data/datum.ts";
import type { Spot } from "../engine/data/spot.ts";
import type { Misfit } from "../engine/read/misfits.ts";
import type { Reader } from "../engine/read/reader.ts";
import { offersOf, typesOf } from "../engine/rules/offers.ts";
import { namesOf } from "../engine/rules/names.ts";
import type { Rule } from "../engine/rules/rule.ts";
import { hasOfferedType } from "../engine/validate/offered.ts";
import { describeNode, describeRule, emptyHint, habitHint, listChoices, SIGIL_HINT } from "./describe.ts";
import { nearest, suggest, suggestSlip, type Suggestion } from "./nearest.ts";
import { missingKey, unknownItem, unknownKey, type Problem } from "./problem.ts";

/** A misfit as a problem. `parent` is the collection that holds its value. */
export function wordMisfit(misfit: Misfit, parent: Collection | undefined, reader: Reader): Problem {
  const { spot } = misfit.datum;
  const { path, node, step } = spot;
  switch (misfit.kind) {
    case "length":
      return { path, expected: `a list of ${misfit.bound}`, found: `a list of ${spot.members.size}` };
    case "missing": {
      const declared = keysNamedFor(misfit.datum);
      const others = [...misfit.datum.members.keys()].map(String).filter((key) => !declared.has(key));
      return {
        ...missingKey([...path, misfit.key], describeRule(misfit.demand.rule)),
        ...suggestSlip(misfit.key, others),
      };
    }
    case "unknown": {
      if (!parent) return { path, expected: "The schema allows no value here" };
      if (typeof step !== "string") return unknownItem(path, node);
      const absent = [...keysNamedFor(parent)].filter((key) => !parent.members.has(key));
      return { ...unknownKey(path, describeNode(node)), ...suggest(nearest(step, absent)) };
    }
    default: {
      const { rule } = misfit.demand;
      const help = spot.type
        ? {}
        : misfit.kind === "value"
          ? helpWithMember(spot, [rule])
          : { hint: hintAtType(spot, rule, reader) };
      return { path, expected: describeRule(rule), found: describeNode(node), ...help };
    }
  }
}

/** Words a wrong tag, listing what every member of the union allows there. `twins` has its misfit by each. */
export function wordTags(twins: readonly Misfit[]): Pick<Problem, "expected" | "hint" | "nearest"> {
  const rules = twins.flatMap((twin) => ("demand" in twin ? twin.demand.rule : []));
  return { expected: listChoices(rules.map(describeRule)), ...helpWithMember(twins[0]!.datum.spot, rules) };
}

/** For a member that lacks the dot which the options ask for. */
export function askForDot({ path, text }: Spot): Pick<Problem, "hint" | "discreet"> {
  return {
    hint: `Write \`.${brief(text)}\`.`,
    discreet: { path, expected: "The name needs a dot before it" },
  };
}

/** For a scalar with more digits than a number keeps. */
export function roundingHint(text: string): string | undefined {
  const number = Scalars.readNumber(text);
  return number?.exact === false
    ? `A number would round it to ${number.value}: write fewer digits, or read it as a bigint or as text.`
    : undefined;
}

function keysNamedFor({ plan }: Collection): Set<string> {
  return new Set(plan?.parts.flatMap(({ properties }) => [...properties.keys()]));
}

function helpWithMember({ node, text }: Spot, rules: readonly Rule[]): Suggestion {
  const hint = node.type === "Scalar" ? habitHint(text) : undefined;
  const names = rules
    .flatMap(offersOf)
    .flatMap(({ member }) => (typeof member?.value === "string" ? member.value : []));
  return hint === undefined ? suggest(nearest(text, names)) : { hint };
}

function hintAtType(spot: Spot, rule: Rule, { speller }: Reader): string | undefined {
  const { node, text } = spot;
  if (node.type !== "Scalar")
    return speller.typed(spot, namesOf(rule).types).some(({ type }) => hasOfferedType(type, rule))
      ? SIGIL_HINT
      : undefined;
  if (text === "") return emptyHint((type) => !!typesOf(rule)?.includes(type));
  return habitHint(text) ?? (hasOfferedType("integer", rule) ? roundingHint(text) : undefined);
}
