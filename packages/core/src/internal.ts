// For the sibling packages, which pin this one exactly. Nothing here is a promise.

// Bytes to text
export type { Source } from "./read/bytes.ts";
export { namingBothPlaces, withSource } from "./read/document.ts";
export { MAX_BYTES_PER_CHARACTER, sourceText } from "./read/text.ts";

// Tree to value
export { duplicateReason, entriesThatCount, repeatedKey, setOwn } from "./values/entries.ts";
export { rootOf } from "./values/root.ts";

// Wording what does not fit a schema
export {
  describeNode,
  describeValue,
  emptyHint,
  habitHint,
  listChoices,
  SIGIL_HINT,
  TYPE_NAMES,
} from "./decode/describe.ts";
export { decodeStrictly, readDocumentBy, type Decoded } from "./decode/decode.ts";
export { listIssues } from "./decode/error.ts";
export { withoutSource } from "./decode/hide.ts";
export { Locator } from "./decode/locator.ts";
export { Outline } from "./decode/outline.ts";
export { FUNCTION_THREW } from "./decode/validate.ts";
export {
  isLoadedSchema,
  READ_DOCUMENT,
  TOP_RULE,
  type LoadedSchema,
  type SchemaReading,
} from "./decode/loaded.ts";
export { askForDot } from "./decode/misfit-wording.ts";
export { nearest, suggest, suggestSlip, type Suggestion } from "./decode/nearest.ts";
export {
  missingKey,
  NO_SUCH_KEY,
  placeProblems,
  REFUSED,
  unknownItem,
  unknownKey,
  type Problem,
} from "./decode/problem.ts";

// The schema engine: from a schema's text to rules
export { idOf, pathOfSite, SchemaDocument, type Resource, type Site } from "./engine/document/document.ts";
export { formOf, isTypeName } from "./engine/document/keywords.ts";
export { isSchemaMap, type SchemaMap, type SchemaSource } from "./engine/document/source.ts";
export { resolveUrl, splitReference, unescapeUrl } from "./engine/document/urls.ts";
export { link } from "./engine/link/linker.ts";
export { showPattern } from "./engine/link/patterns.ts";
export type { MatchGuard } from "./engine/link/scalar-checks.ts";

// The schema engine: questions about rules
export { sameConstant } from "./engine/rules/constants.ts";
export {
  acceptsNothing,
  admits,
  listedKeysOf,
  offersOf,
  typesOf,
  type Offer,
} from "./engine/rules/offers.ts";
export {
  declaredKeysOf,
  memberRules,
  partsOf,
  possiblePartsOf,
  reachOf,
  unevaluatedRule,
} from "./engine/rules/reach.ts";
export {
  isOfType,
  perRule,
  Rule,
  type Bound,
  type Condition,
  type Step,
  type ValueType,
} from "./engine/rules/rule.ts";

// The schema engine: reading and judging a document
export { collectionOf, isLeaf, type Collection, type Datum } from "./engine/data/datum.ts";
export { Spot } from "./engine/data/spot.ts";
export { DOUBTFUL, readIfValid, skipValidParts } from "./engine/read/direct.ts";
export type { ReaderOptions } from "./engine/read/options.ts";
export { Reader } from "./engine/read/reader.ts";
export { Speller, type SpellingOptions } from "./engine/read/spelling.ts";
export type { Fault } from "./engine/validate/fault.ts";
export { faultsOf, fits } from "./engine/validate/validate.ts";
