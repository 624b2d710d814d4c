import type { JsonSchema } from "../../engine/document/source.ts";
import type { StandardIssue, StandardSchema } from "../standard-schema.ts";

/** A JSON Schema that is being written. */
export type WritableSchema = Record<string, unknown>;

/** What a record makes of a key; `undefined` if it refuses it. */
export type KeyReader = (key: string) => unknown;

/** The means to convert one schema. */
export interface Converter {
  /** Has the library write the JSON Schema, with these options of its own. */
  run(libraryOptions?: object): JsonSchema;
  /** Gives the value for `KEY_READER`. */
  addKeyReader(reader: KeyReader): number;
}

/** What we need to know about a library, beyond the standard. */
export interface Library {
  /** JSON Schema lacks some things, so each library is asked, in its own way, to mark them rather than throw. */
  convert(converter: Converter): JsonSchema;
  /** A more complete conversion, used only after the validator has refused the first reading. */
  convertFully?(converter: Converter): JsonSchema;
  /** An issue's message, if the schema's author wrote it and not the library. */
  authorsMessage(issue: StandardIssue): string | undefined;
  /** What the schema asks for in an issue, if that can be said without anything that was made from the value. */
  demandOf?(issue: StandardIssue): string | undefined;
}

/** What a schema gives for an input that it accepts. */
export function outputOf(schema: StandardSchema, input: unknown): unknown {
  const result = schema["~standard"].validate(input);
  if (!(result instanceof Promise)) return result.issues ? undefined : result.value;
  // An asynchronous schema is reported later, when the whole value is validated.
  result.catch(() => undefined);
  return undefined;
}
