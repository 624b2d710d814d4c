import {
  acceptsNothing,
  admits,
  declaredKeysOf,
  faultsOf,
  fits,
  isLeaf,
  memberRules,
  nearest,
  offersOf,
  partsOf,
  possiblePartsOf,
  typesOf,
  type Collection,
  type Datum,
  type Fault,
  type Rule,
  type Spot,
} from "@nice-data/core/internal";
import type { Session } from "../session/session.ts";
import { describeOffers, quote } from "./allowed.ts";
import type { Complaint, Words } from "./complaint.ts";
import { settleUnion } from "./unions.ts";
import {
  forbiddenGroups,
  wordAmbiguous,
  wordBound,
  wordContains,
  wordKeyword,
  wordNot,
  wordTogether,
} from "./wording.ts";
import { testedKeysOf } from "../session/tested-keys.ts";

type FaultOf<Kind extends Fault["kind"]> = Fault & { readonly kind: Kind };

/** Follows the faults of a reading down to the mistakes behind them. */
export class Explainer {
  private readonly known = new Map<Datum, Map<Rule, readonly Complaint[]>>();

  constructor(private readonly session: Session) {}

  /** Why a value does not fit a rule. Empty if it does, or if an unreadable line may be to blame. */
  explain(datum: Datum, rule: Rule): readonly Complaint[] {
    const { spot } = datum;
    if (fits(datum, rule) || (!spot.type && this.session.damage.isIncomplete(spot))) return [];
    const known = this.known.get(datum) ?? new Map<Rule, readonly Complaint[]>();
    let complaints = known.get(rule);
    if (complaints) return complaints;
    const all = new Set<Complaint>();
    for (const fault of faultsOf(datum, rule))
      for (const one of this.follow(datum, rule, fault)) all.add(one);
    this.known.set(datum, known.set(rule, (complaints = [...all])));
    return complaints;
  }

  private follow(datum: Datum, rule: Rule, fault: Fault): readonly Complaint[] {
    const { spot } = datum;
    const { damage } = this.session;
    const say = (words: Words, at = spot): Complaint[] => [{ kind: "value", spot: at, words }];
    const isDoubtful = damage.isTouched(spot);
    switch (fault.kind) {
      case "mismatch":
        return isDoubtful && admits(rule, datum.type) ? [] : [{ kind: "mismatch", spot, rules: [rule] }];
      case "bound":
        return say(wordBound(fault.bound));
      case "keyword":
        return damage.isIncomplete(spot) && fault.keyword.startsWith("min")
          ? []
          : say(wordKeyword(datum, rule, fault.keyword));
      case "missing":
        return damage.isIncomplete(spot)
          ? []
          : [inContext({ kind: "missing", spot, key: fault.key, rules: [] }, rule)];
      case "part":
        return this.explain(datum, fault.rule).map((one) => fromPart(one, spot, rule, fault));
      case "branch":
        return this.followBranch(datum, rule, fault);
      case "member":
      case "unevaluated":
        return this.followMember(datum as Collection, rule, fault);
      case "name":
        return [explainName(datum as Collection, fault)];
      case "union":
        if (fault.fitting.length === 0) return this.followUnion(datum, rule, fault.union.members);
        return isDoubtful ? [] : say(wordAmbiguous(datum, fault.fitting));
      case "not":
        return this.followNot(datum, fault.rule);
      case "contains":
        return isDoubtful ? [] : say(wordContains(rule.contains!, fault.count));
      case "repeat":
        if (damage.isTouched(fault.member.spot) || damage.isTouched(spot.members.get(fault.first)!))
          return [];
        return say(
          { expected: "no item twice", found: `the same as at [${fault.first}]` },
          fault.member.spot,
        );
    }
  }

  private followMember(
    parent: Collection,
    rule: Rule,
    { kind, step, member, rule: wanted }: FaultOf<"member" | "unevaluated">,
  ): readonly Complaint[] {
    const { damage } = this.session;
    // An unreadable line may have selected a branch that allows this member, so nothing is reported.
    if (kind === "unevaluated" && damage.isTouched(parent.spot) && partsOf(rule).some(hasBranches)) return [];
    if (typeof step === "number" && rule.tuple.length > 0 && damage.isIncomplete(parent.spot)) return [];
    if (wanted.flaw)
      return [
        {
          kind: "key",
          spot: member.spot,
          words: { expected: "a usable schema", found: "none", hint: wanted.flaw },
        },
      ];
    if (!acceptsNothing(wanted)) return this.explain(member, wanted);
    const known = kind === "member" ? rule.properties.keys() : declaredKeysOf(rule);
    const isNamed = typeof step === "number" || rule.properties.has(step);
    return [
      { kind: "unknown", spot: member.spot, meant: isNamed ? undefined : nearestAbsent(step, known, parent) },
    ];
  }

  private followBranch(datum: Datum, owner: Rule, { rule, test }: FaultOf<"branch">): readonly Complaint[] {
    const { spot } = datum;
    const { damage } = this.session;
    const keys = testedKeysOf(test);
    const isLost = (key: string): boolean =>
      spot.members.has(key) ? damage.isTouched(spot.members.get(key)!) : damage.isIncomplete(spot);
    if (damage.isTouched(spot) && (keys?.some(isLost) ?? true)) return [];
    const hangsOn = { spot, test };
    return this.explain(datum, rule).map((one) => {
      const complaint = one.spot === spot ? inContext(one, owner) : one;
      return complaint.hangsOn ? complaint : { ...complaint, hangsOn };
    });
  }

  private followNot(datum: Datum, rule: Rule): readonly Complaint[] {
    const { spot } = datum;
    const groups = forbiddenGroups(datum, rule);
    if (groups.length === 0)
      return this.session.damage.isTouched(spot)
        ? []
        : [{ kind: "value", spot, words: wordNot(datum, rule) }];
    const { members } = datum as Collection;
    return groups.map((keys) => {
      const last = members.get([...members.keys()].findLast((key) => keys.includes(key as string))!)!.spot;
      return keys.length === 1
        ? { kind: "unknown", spot: last }
        : { kind: "key", spot: last, words: wordTogether(keys) };
    });
  }

  private followUnion(datum: Datum, rule: Rule, members: readonly Rule[]): readonly Complaint[] {
    const { spot } = datum;
    const mismatch: Complaint[] = [{ kind: "mismatch", spot, rules: [rule] }];
    const candidates = members.filter((member) => admits(member, datum.type));
    if (isLeaf(datum)) {
      // With `not` or `if`, a list of the allowed values could seem to include the refused one. That union
      // member's own complaints are used instead.
      const subtle = candidates.find((member) =>
        possiblePartsOf(member).some(({ not, condition }) => not ?? condition),
      );
      const own = subtle ? this.explain(datum, subtle) : [];
      return own.some(({ kind }) => kind !== "mismatch" || !typesOf(subtle!)) ? own : mismatch;
    }
    if (candidates.length === 0 || !spot.type) return mismatch;
    const attempts = candidates.map((member) => {
      // The value is read again by each member's own types. If it then fits, the surrounding rules forced
      // another reading, so that one is explained.
      const own = this.session.reader.readBy(spot, member);
      return { member, complaints: this.explain(fits(own, member) ? datum : own, member) };
    });
    return settleUnion(spot, attempts).map((one) => (one.spot === spot ? inContext(one, rule) : one));
  }
}

function hasBranches({ condition, unions, dependents }: Rule): boolean {
  return condition !== undefined || unions.length + dependents.length > 0;
}

/**
 * Adds what `rule` says about a missing key to its complaint, because a key is often required in a branch
 * but described by an outer rule.
 */
function inContext(complaint: Complaint, rule: Rule): Complaint {
  if (complaint.kind !== "missing") return complaint;
  if (complaint.rules.length > 0) return { ...complaint, map: rule };
  const rules = partsOf(rule).flatMap((part) => memberRules(part, complaint.key));
  return { ...complaint, map: rule, rules: rules.filter((known) => !acceptsNothing(known)).slice(0, 1) };
}

function fromPart(complaint: Complaint, spot: Spot, rule: Rule, { because }: FaultOf<"part">): Complaint {
  if (complaint.spot !== spot || complaint.kind !== "missing") return complaint;
  return inContext(because === undefined ? complaint : { because, ...complaint }, rule);
}

function nearestAbsent(key: string, known: Iterable<string>, { members }: Collection): string | undefined {
  return nearest(
    key,
    [...known].filter((name) => !members.has(name)),
  );
}

function explainName(map: Collection, { step, member: { spot }, rule }: FaultOf<"name">): Complaint {
  const offers = offersOf(rule);
  const meant = nearestAbsent(
    String(step),
    offers.flatMap(({ member }) => (member ? String(member.value) : [])),
    map,
  );
  const allowed = describeOffers(offers, () => true);
  if (meant !== undefined || ["nothing", "text", "a value"].includes(allowed))
    return { kind: "unknown", spot, meant };
  return { kind: "key", spot, words: { expected: `a key that is ${allowed}`, found: quote(step) } };
}
