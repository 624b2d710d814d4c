// For the sibling packages, which pin this one exactly. Nothing here is a promise.
export type { Source } from "./read/bytes.ts";
export { withSource, namingBothPlaces } from "./read/document.ts";
export { MAX_BYTES_PER_CHARACTER, sourceText } from "./read/text.ts";
export { rootOf } from "./values/root.ts";
export { duplicateReason } from "./values/entries.ts";
export { findDuplicates } from "./values/duplicates.ts";
export * from "./decode/internal.ts";
