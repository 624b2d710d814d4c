import { perRule, reachOf, type Rule } from "@nice-data/core/internal";

/** The keys on which a condition's outcome hangs; `undefined` if it may hang on any. */
export const testedKeysOf = perRule((test): string[] | undefined => {
  const parts = reachOf(test);
  const looksAtAll = (part: Rule): boolean =>
    part.patterns.length + part.tuple.length > 0 ||
    [part.otherKeys, part.keyNames, part.otherItems, part.contains, part.values].some(Boolean) ||
    Object.keys(part.keywords).some((keyword) =>
      /^(?:m..|unevaluated|unique)(?:Items|Properties)$/.test(keyword),
    );
  if (parts.some(looksAtAll)) return undefined;
  return parts.flatMap(({ properties, required, dependents }) => [
    ...properties.keys(),
    ...required,
    ...dependents.map(({ key }) => key),
  ]);
});
