// The types of Nice's scalars: those that the schema engine gives them, or else inferred.
import { isLoadedSchema, placeProblems, READ_DOCUMENT, type LoadedSchema } from "@nice-data/core/internal";
import { NiceError, type DocumentNode } from "@nice-data/cst";
import { brief, Scalars } from "@nice-data/cst/internal";
import { looksLikeDate } from "../dates.ts";
import type { Job } from "../job.ts";
import { NULL, type ModelMember, type Value } from "../model.ts";
import { inDecimal } from "../numbers.ts";
import { isSymbolName } from "../ruby-types.ts";

/** Stands for a value, and for all in it, of which the schema says nothing. */
const UNTYPED = Symbol("untyped");

/** What `decode` gives for a value, with `UNTYPED` where it would infer. */
export type Meaning = unknown;

const READING = { untyped: "infer", readUntyped: (): symbol => UNTYPED, duplicateKeys: "last" } as const;

/** The option `schema`. Throws `invalid-option` for a plain object, whose references could not be followed. */
export function checkSchema(schema: unknown): LoadedSchema | undefined {
  if (schema === undefined || isLoadedSchema(schema)) return schema;
  throw new NiceError(
    "invalid-option",
    "`schema` must be a loaded `Schema`. Get one from a `SchemaStore`, with `load` or `from`.",
  );
}

/** What a document means. Each value that does not fit the schema becomes a warning. */
export function meaningOf(document: DocumentNode, job: Job): Meaning {
  const { schema, keepsText } = job.settings;
  if (!schema || keepsText) return UNTYPED;
  const { value, problems } = schema[READ_DOCUMENT](document, READING);
  for (const { path, message } of placeProblems(problems, document, READING))
    job.warn("schema-mismatch", message, path);
  return value;
}

/** The key or index that a written one stands for. The tag of a union's member loses its dot. */
export function stepIn(meaning: Meaning, written: string | number): string | number {
  return meaning === UNTYPED || Object.hasOwn(meaning as object, written)
    ? written
    : String(written).slice(1);
}

/** What a member of a map or a list means. */
export function memberOf(meaning: Meaning, step: string | number): Meaning {
  return meaning === UNTYPED ? meaning : (meaning as Record<string | number, unknown>)[step];
}

/** The value of a scalar that is written as `text`. */
export function readScalar(text: string, meaning: Meaning, job: Job): Value {
  if (job.settings.keepsText) return { kind: "text", text, origin: "scalar" };
  const value = meaning === UNTYPED ? Scalars.infer(text) : meaning;
  if (typeof value === "string") {
    if (meaning === UNTYPED && /^[-+\din]/.test(text)) warnIfNotInferred(text, job);
    // Text that the schema types counts as a string, so YAML quotes it where needed. A Ruby symbol such as
    // `:day` stays a bare scalar, since schemas describe symbols as text too.
    return {
      kind: "text",
      text: value,
      origin: meaning === UNTYPED || isSymbolName(value) ? "scalar" : "string",
    };
  }
  if (typeof value === "boolean") return { kind: "boolean", text: value ? "true" : "false" };
  if (typeof value === "number" || typeof value === "bigint")
    return {
      kind: "number",
      text:
        meaning === UNTYPED || Scalars.isJsonNumber(text)
          ? text
          : inDecimal(text, Scalars.readInteger(text) ?? value),
    };
  return readLoneTag(value as object | null);
}

/** A tag that stands alone is a map of one entry, which holds null or an empty map. */
function readLoneTag(value: object | null): Value {
  if (value === null) return NULL;
  const members = Object.entries(value).map(([step, inner]): ModelMember => ({
    step,
    value: readLoneTag(inner as object | null),
  }));
  return { kind: "map", members, layout: "inline" };
}

function warnIfNotInferred(text: string, job: Job): void {
  if (looksLikeDate(text))
    job.warn("type-dropped", "Dates and times are not inferred from Nice, so this became text.");
  else if (/^[+-]?(?:inf|nan)$/.test(text) || Scalars.isJsonNumber(text))
    job.warn(
      "type-dropped",
      `Only finite numbers are inferred from Nice, so \`${brief(text)}\` became text.`,
    );
}
