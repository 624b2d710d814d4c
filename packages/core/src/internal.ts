// For the sibling packages, which pin this one exactly. Nothing here is a promise.

// Bytes to text
export type { Source } from "./read/bytes.ts";
export { namingBothPlaces, withSource } from "./read/document.ts";
export { MAX_BYTES_PER_CHARACTER, sourceText } from "./read/text.ts";

// Tree to value
export { findDuplicates } from "./values/duplicates.ts";
export { duplicateReason, setOwn } from "./values/entries.ts";
export { rootOf } from "./values/root.ts";

// Reading by a schema, and wording what does not fit
export {
  describeNode,
  describeValue,
  emptyHint,
  habitHint,
  listChoices,
  SIGIL_HINT,
  TYPE_NAMES,
} from "./decode/describe.ts";
export { placeProblems, type Problem } from "./decode/error.ts";
export { nearest, slipHint, suggestion } from "./decode/nearest.ts";
export { pathOfTrail, type Trail } from "./decode/problems.ts";
export { pointerSteps } from "./decode/references.ts";
export { ScalarReader, type SpellingOptions } from "./decode/scalars.ts";
export { compilePattern } from "./decode/shapes.ts";
