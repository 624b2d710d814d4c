// For the sibling packages, which pin this one exactly. Nothing here is a promise.
export { createFile, readFileBytes, rewriteFile } from "./files.ts";
export { schemaFiles } from "./schema-files.ts";
export { foldersFrom, locationsOf, realLocation, repositoryOf } from "./repository.ts";
export { withLiteralParentheses } from "./globs.ts";
