// How near a value that does not fit has come: is its type right, and is it among the constants?
import { isLeaf, type Datum, type Leaf } from "../data/datum.ts";
import { sameScalar } from "../rules/constants.ts";
import { offersOf, type Offer } from "../rules/offers.ts";
import { isOfType, type Rule, type ValueType } from "../rules/rule.ts";
import { allowsType, fits } from "./validate.ts";

/** True if the rule has an alternative of this type. */
export function hasOfferedType(type: ValueType, rule: Rule): boolean {
  return offersOf(rule).some((offer) => takes(offer, type));
}

/** True if the rule has an alternative that takes the value, with its limits left out. */
export function isOffered(datum: Datum, rule: Rule): boolean {
  return offersOf(rule).some((offer) => takesValue(offer, datum));
}

/** True for a member that is written without the dot which the options ask for. */
export function lacksOnlyDot(datum: Datum, rule: Rule): boolean {
  if (!isLeaf(datum) || !datum.lacksDot || isOffered(datum, rule)) return false;
  return offersOf(rule).some(({ member }) => member?.value === datum.value);
}

/** True if the value fits an alternative that names its type. */
export function fitsByItsType(leaf: Leaf, rule: Rule): boolean {
  return offersOf(rule).some(
    (offer) => offer.type && takesValue(offer, leaf) && offer.parts.every((part) => fits(leaf, part)),
  );
}

function takesValue(offer: Offer, datum: Datum): boolean {
  const { member } = offer;
  return (
    takes(offer, datum.type) &&
    (!member || (isLeaf(datum) && !datum.lacksDot && sameScalar(datum.value, member.value)))
  );
}

/**
 * True if a value of this type has the right type for the offer. A constant restricts the type only if its
 * rule has no `type`, and is not one that the engine made from part of a constant list or map.
 */
function takes({ type: offered, member, parts }: Offer, type: ValueType): boolean {
  if (!offered || isOfType(type, offered)) return true;
  if (!member || !parts.every((part) => allowsType(part, type))) return false;
  // `enum: [1, 2]` asks for a number, though its members happen to be whole.
  return !member.rule.site || !!member.rule.types || (offered === "integer" && type === "number");
}
