// Reads a schema's annotations: titles, descriptions, defaults and deprecations.
import {
  partsOf,
  pathOfSite,
  perRule,
  possiblePartsOf,
  type Offer,
  type Rule,
} from "@nice-data/core/internal";
import type { Path } from "@nice-data/cst";
import { Positions } from "@nice-data/cst/internal";
import type { Definition, MemberInfo, Notes } from "./info.ts";

/** The rule and those behind it, nearest first. A union's members count only where it has been narrowed to one. */
const sourcesOf: (rule: Rule) => Rule[] = perRule((rule) => {
  const only = rule.unions.flatMap(({ members }) => (members.length === 1 || !rule.site ? members : []));
  return [...new Set([rule, ...[...rule.all, ...only].flatMap(sourcesOf)])];
});

function textIn(rules: readonly Rule[], ...keywords: string[]): string | undefined {
  return rules
    .flatMap((rule) => keywords.map((keyword) => rule.keywords[keyword]))
    .find((text) => typeof text === "string");
}

/** Only the nearest rule with a description counts, so that both forms of it tell of the same thing. */
function markdownIn(rules: readonly Rule[]): string | undefined {
  const described = rules.filter(
    (rule) => textIn([rule], "description", "markdownDescription") !== undefined,
  );
  return textIn(described.slice(0, 1), "markdownDescription");
}

/** True if the rule is marked as deprecated, or every member of one of its unions is. */
export const isDeprecated: (rule: Rule) => boolean = perRule(
  ({ keywords, all, unions }) =>
    keywords.deprecated === true ||
    typeof keywords.deprecationMessage === "string" ||
    all.some(isDeprecated) ||
    unions.some(({ members }) => members.length > 0 && members.every(isDeprecated)),
);

/** A rule's notes; or, where it has none, those of a union's member that is not just a constant. */
export function notesOf(rule: Rule): Notes {
  const members = possiblePartsOf(rule).filter(({ values }) => values?.length !== 1);
  const rules = [...sourcesOf(rule), ...members];
  return {
    title: textIn(rules, "title"),
    description: textIn(rules, "description", "markdownDescription"),
    markdownDescription: markdownIn(rules),
    deprecated: isDeprecated(rule),
    deprecationMessage: isDeprecated(rule) ? textIn(rules, "deprecationMessage") : undefined,
    default: rules.find(({ keywords }) => keywords.default !== undefined)?.keywords.default,
  };
}

/** Where a rule is written, or the first one behind it that is. */
export function definitionOf(rule: Rule, below: Path = []): Definition | undefined {
  const site = sourcesOf(rule).find((source) => source.site)?.site;
  const { file, source } = site?.resource.document ?? {};
  const range = source?.rangeOf?.([...pathOfSite(site!), ...below]);
  return file === undefined || !range
    ? undefined
    : { file, range, ...Positions.positionAt(Positions.lineStartsOf(source!.text!), range[0]) };
}

/** What is known about a constant. */
export function memberInfoOf(
  { value, rule, index }: NonNullable<Offer["member"]>,
  parts: readonly Rule[],
): MemberInfo {
  const { enumDescriptions, markdownEnumDescriptions, const: constant } = rule.keywords;
  const [plain, markdown] = [enumDescriptions, markdownEnumDescriptions].map((list) =>
    Array.isArray(list) && typeof list[index] === "string" ? list[index] : undefined,
  );
  // The notes of a rule with one value are about that value, and so are those of a `$ref` to it.
  const own = rule.values!.length === 1 ? parts.filter((part) => partsOf(part).includes(rule)) : [];
  return {
    value,
    description: plain ?? markdown ?? textIn(own, "description", "markdownDescription", "title"),
    markdownDescription: markdown ?? (plain === undefined ? markdownIn(own) : undefined),
    deprecated: own.some(isDeprecated),
    get definition() {
      return definitionOf(rule, constant === undefined ? ["enum", index] : ["const"]);
    },
  };
}
