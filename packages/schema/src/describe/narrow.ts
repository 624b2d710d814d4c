import {
  acceptsNothing,
  admits,
  collectionOf,
  fits,
  isLeaf,
  memberRules,
  Rule,
  type Collection,
  type Condition,
  type Datum,
  type Step,
} from "@nice-data/core/internal";
import type { Session } from "../session/session.ts";
import { testedKeysOf } from "../session/tested-keys.ts";

/** A rule for a collection, less the branches that the members which are there have ruled out. */
export interface View {
  /** The narrowed rule, in which each condition is replaced by its branch or moved to `undecided`. */
  readonly rule: Rule;
  /** The branches of conditions that cannot be decided yet. */
  readonly undecided: readonly Rule[];
}

/**
 * Narrows a rule by the collection `datum`, which may be absent or half typed. The member at
 * `open` is the one being written, so it decides nothing.
 */
export function narrow(
  session: Session,
  rule: Rule,
  datum: Datum | undefined,
  type: Collection["type"],
  open?: Step,
): View {
  const collection = datum?.type === type ? datum : { ...collectionOf(session.datum.spot, new Map()), type };
  const narrower = new Narrower(session, collection, open);
  return { rule: narrower.narrow(rule), undecided: narrower.undecided };
}

class Narrower {
  readonly undecided: Rule[] = [];
  private readonly narrowed = new Map<Rule, Rule>();
  private readonly counted = new Map<Rule, number>();

  constructor(
    private readonly session: Session,
    private readonly collection: Collection,
    private readonly open: Step | undefined,
  ) {}

  narrow(rule: Rule): Rule {
    let result = this.narrowed.get(rule);
    if (result) return result;
    const dependents = rule.dependents.filter(({ key }) => this.collection.members.has(key));
    const all = [
      ...rule.all,
      ...dependents.map((dependent) => dependent.rule),
      ...this.branchOf(rule.condition),
    ];
    result = new Rule({
      ...rule,
      all: all.map((part) => this.narrow(part)),
      unions: rule.unions.map((union) => ({
        ...union,
        members: this.likeliest(union.members).map((member) => this.narrow(member)),
      })),
      condition: undefined,
      dependents: [],
    });
    this.narrowed.set(rule, result);
    return result;
  }

  private branchOf(condition: Condition | undefined): Rule[] {
    if (!condition) return [];
    const { test, then, otherwise } = condition;
    const { members } = this.collection;
    const holds = fits(this.collection, test);
    // A condition stays undecided if it tests a key that is still being typed, or passes only because a key
    // is absent.
    const isOpen = (key: string): boolean => (members.has(key) ? !this.counts(key) : holds && !test.not);
    if (this.conflicts(test) > 0 || !testedKeysOf(test)?.some(isOpen))
      return [(holds ? then : otherwise) ?? []].flat();
    for (const branch of [then, otherwise]) if (branch) this.undecided.push(this.narrow(branch));
    return [];
  }

  private likeliest(members: readonly Rule[]): Rule[] {
    const possible = members.filter((member) => admits(member, this.collection.type));
    const fewest = Math.min(...possible.map((member) => this.conflicts(member)));
    return possible.filter((member) => this.conflicts(member) === fewest);
  }

  /** False for a member that is still to be written. */
  private counts(step: Step): boolean {
    const member = this.collection.members.get(step)!;
    if (step === this.open) return false;
    return !isLeaf(member) || (member.value !== "" && !this.session.damage.isIncomplete(member.spot));
  }

  /**
   * Counts the written members that a rule refuses. Missing keys do not count, because they may yet be
   * typed.
   */
  private conflicts(rule: Rule): number {
    let count = this.counted.get(rule);
    if (count !== undefined) return count;
    count = admits(rule, this.collection.type) ? 0 : Infinity;
    for (const [step, { spot }] of this.collection.members) {
      const objects = (wanted: Rule): boolean =>
        acceptsNothing(wanted) ||
        (this.counts(step) &&
          (spot.type ? !admits(wanted, spot.type) : !fits(this.session.reader.readBy(spot, wanted), wanted)));
      if (step !== this.open && memberRules(rule, step).some(objects)) count++;
    }
    for (const part of rule.all) count += this.conflicts(part);
    for (const { members } of rule.unions)
      count += Math.min(...members.map((member) => this.conflicts(member)));
    this.counted.set(rule, count);
    return count;
  }
}
