import { guardStack, NiceError } from "@nice-data/cst/internal";
import type { StandardIssue, StandardResult, StandardSchema } from "./standard-schema.ts";

/** The issue that stands for an error which may not be shown. */
export const FUNCTION_THREW: StandardIssue = {
  message: "A function in the schema threw an error, which may hold a value. Turn `hideValues` off to see it",
};

/** Runs a schema's own validation. What a function in it throws may quote the value, so `hidesValues` makes an issue of that. */
export function validate(
  schema: StandardSchema,
  value: unknown,
  hidesValues = false,
): StandardResult<unknown> {
  try {
    const result = guardStack(() => schema["~standard"].validate(value));
    if (!(result instanceof Promise)) return result;
    result.catch(() => undefined);
    rethrowFromZod(schema, value);
  } catch (error) {
    if (!hidesValues || (error instanceof NiceError && error.code === "too-deep")) throw error;
    return { issues: [FUNCTION_THREW] };
  }
  throw new NiceError(
    "invalid-schema",
    "The schema validates asynchronously, but `decode` is synchronous. Run such checks on its result.",
  );
}

/** Zod answers with a promise also when a transform throws. Run again by its own method, it throws that error. */
function rethrowFromZod(schema: StandardSchema, value: unknown): void {
  if (schema["~standard"].vendor !== "zod") return;
  try {
    guardStack(() => (schema as unknown as { safeParse(value: unknown): unknown }).safeParse(value));
  } catch (error) {
    if (!/synchronous parse/.test(String(error))) throw error;
  }
}
