import type { Datum } from "../data/datum.ts";
import type { Bound, Rule, Step, Union } from "../rules/rule.ts";

/** A member, or its key, that does not fit `rule`. */
interface InMember {
  readonly step: Step;
  readonly member: Datum;
  readonly rule: Rule;
}

/** Why a value does not fit one of a rule's own keywords. */
export type Fault =
  /** Its type is wrong, or it is not among the constants. */
  | { readonly kind: "mismatch" }
  | { readonly kind: "bound"; readonly bound: Bound }
  /** A keyword that holds a count, a pattern or a format. */
  | { readonly kind: "keyword"; readonly keyword: string }
  | { readonly kind: "missing"; readonly key: string }
  /** It does not fit a rule that applies with this one; `because` of a key, if that is given. */
  | { readonly kind: "part"; readonly rule: Rule; readonly because?: string }
  | { readonly kind: "branch"; readonly rule: Rule; readonly test: Rule }
  | ({ readonly kind: "member" | "unevaluated" } & InMember)
  | ({ readonly kind: "name" } & InMember)
  /** It fits none of a union's members, or several of an exclusive one's. */
  | { readonly kind: "union"; readonly union: Union; readonly fitting: readonly Rule[] }
  | { readonly kind: "not"; readonly rule: Rule }
  | { readonly kind: "contains"; readonly count: number }
  | { readonly kind: "repeat"; readonly member: Datum; readonly first: Step };

/** Takes a fault, and gives true if no more are wanted. */
export type FaultHandler = (fault: Fault) => boolean;
