// What may stand at a path, for editors.
import {
  acceptsNothing,
  admits,
  declaredKeysOf,
  fits,
  isLeaf,
  listedKeysOf,
  memberRules,
  offersOf,
  partsOf,
  perRule,
  possiblePartsOf,
  Rule,
  sameConstant,
  typesOf,
  unevaluatedRule,
  type Collection,
  type Datum,
  type Step,
} from "@nice-data/core/internal";
import type { Path } from "@nice-data/cst";
import type { Session } from "../session/session.ts";
import type { KeyInfo, MemberInfo, PathInfo, SchemaType } from "./info.ts";
import { narrow, type View } from "./narrow.ts";
import { definitionOf, memberInfoOf, notesOf } from "./notes.ts";

/** What the schema `root` says about a path; `undefined` if nothing may stand there. */
export function describePath(session: Session, root: Rule, path: Path): PathInfo | undefined {
  let rule = root;
  let datum: Datum | undefined = session.datum;
  for (const step of path) {
    const type = typeof step === "number" ? "array" : "object";
    if (!admits(rule, type)) return undefined;
    const found: [Step, Datum] | undefined = memberAt(datum, step);
    const name = found?.[0] ?? step;
    rule = ruleBelow(narrow(session, rule, datum, type, name), name);
    // What one member of a union says of a key may contradict the rest, though the file takes another member.
    if (found && acceptsNothing(rule)) rule = typedRuleOf(datum as Collection, found) ?? rule;
    datum = found?.[1];
  }
  if (acceptsNothing(rule)) return undefined;
  return {
    ...notesOf(rule),
    types: [...new Set(offersOf(rule).flatMap(({ type }) => type ?? []))] as SchemaType[],
    members: membersOf(rule),
    keys: admits(rule, "object") ? keysOf(narrow(session, rule, datum, "object")) : [],
    readAs: datum && !datum.spot.type ? (datum.type as SchemaType) : undefined,
    get definition() {
      return definitionOf(rule);
    },
  };
}

/** A member by its written key, with the key that it is read under: a tag loses its dot. */
function memberAt(datum: Datum | undefined, step: Step): [Step, Datum] | undefined {
  if (!datum || isLeaf(datum)) return undefined;
  const member = datum.members.get(step);
  return member ? [step, member] : [...datum.members].find(([, { spot }]) => spot.step === step);
}

/** The rule by which the engine read a member, if that names a type and the member fits it. */
function typedRuleOf({ plan }: Collection, [step, member]: [Step, Datum]): Rule | undefined {
  const rule = plan?.demandAt(step).rule;
  return rule && typesOf(rule) && fits(member, rule) ? rule : undefined;
}

/** One rule for all that applies to a member. */
function ruleBelow({ rule, undecided }: View, step: Step): Rule {
  const descend: (outer: Rule) => Rule | undefined = perRule((outer) => {
    const all = [...memberRules(outer, step), ...outer.all.flatMap((part) => descend(part) ?? [])];
    for (const { members } of outer.unions) all.push(...eitherOf(members.map(descend)));
    return all.length > 0 ? new Rule({ all }) : unevaluatedRule(outer, step);
  });
  const certain = descend(rule);
  if (certain && typesOf(certain) && !acceptsNothing(certain)) return certain;
  const possible = eitherOf([undefined, ...undecided.map(descend)]);
  const isForbidden =
    certain &&
    acceptsNothing(certain) &&
    partsOf(rule).some((part) => memberRules(part, step).some(acceptsNothing));
  if (isForbidden) return certain;
  // A key that only `unevaluatedProperties` refuses is allowed once its branch applies.
  return new Rule({
    all: certain && (!acceptsNothing(certain) || possible.length === 0) ? [certain, ...possible] : possible,
  });
}

/**
 * Joins the branches' rules into a union. A branch without a rule is left out, since it would allow
 * anything and hide the others.
 */
function eitherOf(branches: readonly (Rule | undefined)[]): Rule[] {
  const members = branches
    .filter((branch) => branch !== undefined)
    .filter((branch) => !acceptsNothing(branch));
  if (members.length === 0 && branches.includes(undefined)) return [];
  return [new Rule({ unions: [{ members, isExclusive: false }] })];
}

function membersOf(rule: Rule): MemberInfo[] {
  const members: MemberInfo[] = [];
  const texts = new Set<unknown>();
  for (const { member, parts } of offersOf(rule)) {
    if (!member || texts.has(member.value)) continue;
    if (typeof member.value === "string") texts.add(member.value);
    else if (members.some(({ value }) => sameConstant(value, member.value))) continue;
    members.push(memberInfoOf(member, parts));
  }
  return members;
}

/** The keys that every remaining alternative needs. */
const requiredOf: (rule: Rule) => string[] = perRule(({ required, all, unions }) => [
  ...new Set([
    ...required,
    ...all.flatMap(requiredOf),
    ...unions.flatMap(({ members }) =>
      members
        .slice(0, 1)
        .flatMap(requiredOf)
        .filter((key) => members.every((member) => requiredOf(member).includes(key))),
    ),
  ]),
]);

function keysOf(view: View): KeyInfo[] {
  const named = [view.rule, ...view.undecided].flatMap((rule) => [
    ...declaredKeysOf(rule),
    ...possiblePartsOf(rule).flatMap((part) => [...part.required, ...listedKeysOf(part)]),
  ]);
  const required = new Set(requiredOf(view.rule));
  return [...new Set(named)].flatMap((key) => {
    const rule = ruleBelow(view, key);
    return acceptsNothing(rule)
      ? []
      : { key, required: required.has(key), types: (typesOf(rule) ?? []) as SchemaType[], ...notesOf(rule) };
  });
}
