import { createRequire } from "node:module";

/** This package's version, which ESLint's cache needs. */
export const VERSION = (createRequire(import.meta.url)("../package.json") as { version: string }).version;
