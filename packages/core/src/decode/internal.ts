// What the schema package builds on.
export { setOwn } from "../values/entries.ts";
export { describeNode, describeValue, EMPTY_HINT, habitHint, listChoices, SIGIL_HINT } from "./describe.ts";
export { placeProblems, type Problem } from "./error.ts";
export { nearest, slipHint, suggestion } from "./nearest.ts";
export { pathOfTrail, type Trail } from "./problems.ts";
export { pointerSteps } from "./references.ts";
export { ScalarReader, type SpellingOptions } from "./scalars.ts";
export { compilePattern } from "./shapes.ts";
