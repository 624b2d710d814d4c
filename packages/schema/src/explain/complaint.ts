import type { Rule, Spot } from "@nice-data/core/internal";

/** The two halves of "Expected …, found …". Without `found`, `expected` is a sentence of its own. */
export interface Words {
  readonly expected: string;
  readonly found?: string | undefined;
  readonly hint?: string | undefined;
  /** `expected` describes the value itself. */
  readonly showsValue?: boolean;
}

/** One problem, in a form that can still be compared with those of a union's other members. */
export type Complaint = {
  readonly spot: Spot;
  /** The condition that chose the branch in which it arose, and the value that was tested. */
  readonly hangsOn?: { readonly spot: Spot; readonly test: Rule } | undefined;
} &
  /** The value is none of what `rules` allow. */
  (
    | { readonly kind: "mismatch"; readonly rules: readonly Rule[] }
    /** The map lacks `key`, for which `rules` are the alternatives. `map` is the rule that tells its other keys. */
    | {
        readonly kind: "missing";
        readonly key: string;
        readonly rules: readonly Rule[];
        readonly because?: string;
        readonly map?: Rule;
      }
    /** The map needs all the keys of one of these groups. */
    | { readonly kind: "lacking"; readonly groups: readonly (readonly string[])[] }
    /** The key or item should not be there; `meant` is the likely one. */
    | { readonly kind: "unknown"; readonly meant?: string | undefined }
    | { readonly kind: "key" | "value"; readonly words: Words }
  );

/** Equal for two complaints about one spot that tell of the same mistake. */
export function gistOf(complaint: Complaint): string {
  switch (complaint.kind) {
    case "missing":
      return `missing ${complaint.key}`;
    case "lacking":
      return `lacking ${JSON.stringify(complaint.groups)}`;
    case "key":
    case "value":
      return `${complaint.kind} ${complaint.words.expected}`;
    default:
      return complaint.kind;
  }
}

/** Complaints by the value that they are about. */
export function bySpot(complaints: readonly Complaint[]): Map<Spot, Complaint[]> {
  const groups = new Map<Spot, Complaint[]>();
  for (const complaint of complaints) {
    const group = groups.get(complaint.spot);
    if (group) group.push(complaint);
    else groups.set(complaint.spot, [complaint]);
  }
  return groups;
}
