// For the sibling packages, which pin this one exactly. Nothing here is a promise.
export { loadFile, type LoadedFile, type LoadFailure } from "./load-file.ts";
