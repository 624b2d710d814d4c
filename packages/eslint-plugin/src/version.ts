/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

/** This package's version, which ESLint's cache needs. */
export const VERSION = PACKAGE_VERSION;
