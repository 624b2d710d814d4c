export type { Finding } from "./finding.ts";
export { fix, type Fixed } from "./fix.ts";
export { lint, type LintOptions } from "./lint.ts";
export type { Project } from "./project.ts";
