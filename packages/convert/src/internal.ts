// For the sibling packages, which pin this one exactly. Nothing here is a promise.
export { partsAsJson } from "./nice-to-json.ts";
export { readSource } from "./source.ts";
export { checkSchema } from "./nice/types.ts";
