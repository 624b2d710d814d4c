// For the sibling packages, which pin this one exactly. Nothing here is a promise.
export { check } from "./check.ts";
export { silenceOf } from "./directives/silence.ts";
export { checkNesting } from "./faults/nesting.ts";
export { FileSchema } from "./file-schema.ts";
export { compatibleEdits } from "./fix.ts";
export { PROJECT_FILE_NAME } from "./project-file-name.ts";
export { PROJECT_SCHEMA } from "./project.ts";
export type { Report, Rule, SchemaFinder } from "./rule.ts";
export { rules, type RuleName } from "./rules/index.ts";
export { lostSchemaIn } from "./rules/valid-schema-line.ts";
export { recommendedSeverity } from "./settings.ts";
export { hidesStructure, lineEndingPattern, LintedFile } from "./source.ts";
export { blockScalarHead } from "./faults/yaml-habits.ts";
export type { DetailedFinding } from "./finding.ts";
export { lintInSteps } from "./lint.ts";
export type { Steps } from "./run.ts";
