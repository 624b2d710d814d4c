// What a schema allows, in words.
import {
  describeValue,
  listChoices,
  showPattern,
  TYPE_NAMES,
  type Bound,
  type Offer,
  type Rule,
  type ValueType,
} from "@nice-data/core/internal";
import { brief } from "@nice-data/cst/internal";

const RELATIONS: Record<Bound["relation"], string> = {
  "<": "below",
  "<=": "up to",
  ">": "above",
  ">=": "from",
  step: "in steps of",
};

const MAX_PATTERNS = 2;
const MAX_MEMBERS = 10;

/** As in "1 item" and "2 items". */
export function count(amount: unknown, noun: string): string {
  return `${String(amount)} ${noun}${Number(amount) === 1 ? "" : "s"}`;
}

/** Text between backticks. */
export function quote(text: unknown): string {
  return `\`${brief(String(text))}\``;
}

/** As in "`a`, `b` and `c`". */
export function listAll(keys: readonly string[]): string {
  const names = keys.map(quote);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : (names[0] ?? "");
}

/** What one of the keywords for text asks, as in "of at least 2 characters". */
export function describeTextKeyword({ keywords }: Rule, keyword: string): string {
  const value = keywords[keyword];
  if (keyword === "pattern") return `that matches ${showPattern(String(value))}`;
  if (keyword === "format") return `in the format ${quote(value)}`;
  if (keyword.endsWith("Length"))
    return `of at ${keyword === "minLength" ? "least" : "most"} ${count(value, "character")}`;
  const [open, closed] = keyword.endsWith("Minimum") ? ["after", "from"] : ["before", "up to"];
  return `${keyword.includes("Exclusive") ? open : closed} ${quote(value)}`;
}

function limitsOf({ parts }: Offer, type: ValueType): string[] {
  const ofText = (part: Rule): string[] =>
    ["minLength", "maxLength", "format", "pattern"]
      .filter((keyword) => part.keywords[keyword] !== undefined)
      .map((keyword) => describeTextKeyword(part, keyword));
  const ofNumber = ({ bounds }: Rule): string[] =>
    bounds.map(({ relation, limit }) => `${RELATIONS[relation]} ${limit}`);
  return type === "string"
    ? parts.flatMap(ofText)
    : type === "integer" || type === "number"
      ? parts.flatMap(ofNumber)
      : [];
}

/** The type that an offer names, or that its limits are about. */
function typeOf(offer: Offer): ValueType | undefined {
  return offer.type ?? (["number", "string"] as const).find((type) => limitsOf(offer, type).length > 0);
}

/**
 * As in "`auto`, an integer or text that matches `^\$`": members, then types, then patterns.
 * Limits are told only for the types that `isDetailed`.
 */
export function describeOffers(
  offers: readonly Offer[],
  isDetailed: (type: ValueType) => boolean = () => false,
): string {
  const [members, types, patterns] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const offer of offers) {
    const type = typeOf(offer);
    if (offer.member) members.add(describeValue(offer.member.value));
    else if (!type) types.add("a value");
    else {
      const limits = isDetailed(type) ? [...new Set(limitsOf(offer, type))] : [];
      const isPattern =
        limits.length > 0 && offer.parts.some(({ keywords }) => keywords.pattern !== undefined);
      (isPattern ? patterns : types).add(`${TYPE_NAMES[type]} ${limits.join(" and ")}`.trimEnd());
    }
  }
  const others = [
    ...types,
    ...(patterns.size > MAX_PATTERNS ? [`text that matches one of ${patterns.size} patterns`] : patterns),
  ];
  if (others.length === 0 || members.size <= MAX_MEMBERS)
    return listChoices([...members, ...others], MAX_MEMBERS + 2 + others.length);
  const shown = [...members].slice(0, MAX_MEMBERS);
  return listChoices([...shown, `one of ${members.size - MAX_MEMBERS} others`, ...others], Infinity);
}
