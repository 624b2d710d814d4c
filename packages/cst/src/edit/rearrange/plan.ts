import type { Member } from "../../write/data.ts";

/** New members, in their new order, for the old members `from` up to `to`. Those left out are deleted. */
export interface Plan {
  readonly from: number;
  readonly to: number;
  /** The index of an old member, or a new one to write. */
  readonly order: readonly (number | Member)[];
  /** A deleted member takes an empty line along, where that would be left doubled or at an end of the block. */
  readonly closesUp?: boolean;
}

/** The old members that stay, in their new order. */
export function survivorsOf({ order }: Plan): number[] {
  return order.filter((step) => typeof step === "number");
}

/** True if every old member stays, in its order, with nothing put before it. */
export function onlyAppends({ from, to, order }: Plan): boolean {
  return order.length >= to - from && order.slice(0, to - from).every((step, at) => step === from + at);
}

/** True if the plan leaves everything as it is. */
export function changesNothing(plan: Plan): boolean {
  return plan.order.length === plan.to - plan.from && onlyAppends(plan);
}
