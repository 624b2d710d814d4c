// The parts of Standard Schema and Standard JSON Schema (standardschema.dev) that we use.
import { NiceError } from "@nice-data/cst/internal";
import type { JsonSchema } from "../engine/document/source.ts";

/** A problem as a validator reports it. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a validator gives. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** A schema from Zod, Valibot, ArkType or another library that follows Standard Schema. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** True for a library's schema, as opposed to a plain JSON Schema. */
export function isStandardSchema(schema: unknown): schema is StandardSchema {
  // Zod's `toJSONSchema` hides a `~standard` on the plain schema that it gives.
  const isPlain =
    Object.getOwnPropertyDescriptor(Object(schema), "~standard")?.enumerable === false &&
    "$schema" in (schema as object);
  return "~standard" in Object(schema) && !isPlain;
}

/** Throws for `{ port: z.int() }`, which as a JSON Schema would allow anything. */
export function checkIsNotShape(schema: JsonSchema): void {
  if (!Object.values(Object(schema) as object).some(isStandardSchema)) return;
  throw new NiceError(
    "invalid-schema",
    "This is an object of schemas, not a schema. Wrap it, as in `z.object(…)`.",
  );
}
