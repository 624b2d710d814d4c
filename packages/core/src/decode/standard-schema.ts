// The parts of Standard Schema and Standard JSON Schema (standardschema.dev) that we use.
import { NiceError } from "@nice-data/cst";
import { FORGIVING, kindOfValue, NATIVE_TYPE, type JsonSchema } from "./shapes.ts";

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

interface Converter {
  input(options: { target: string; libraryOptions?: object | undefined }): JsonSchema;
}

type Json = Record<string, unknown>;

/** JSON Schema has no bigint or date, so each library is asked, in its own way, to mark them rather than throw. */
const LIBRARY_OPTIONS: Partial<Record<string, object>> = {
  zod: {
    unrepresentable: "any",
    override({
      zodSchema,
      jsonSchema,
    }: {
      zodSchema: { _zod: { def: { type: string; values?: unknown[] } } };
      jsonSchema: Json;
    }): void {
      const { type, values } = zodSchema._zod.def;
      if (type === "catch") jsonSchema[FORGIVING] = true;
      else if (type === "nan") jsonSchema.type = "number";
      else if (type === "literal" && values?.some(isBigint)) markLiterals(jsonSchema, values);
      else Object.assign(jsonSchema, markNative(type));
    },
  },
  valibot: {
    errorMode: "ignore",
    overrideSchema({
      valibotSchema,
      jsonSchema,
    }: {
      valibotSchema: { type: string; literal?: unknown };
      jsonSchema: Json;
    }): Json | undefined {
      const { type, literal } = valibotSchema;
      const marked = isBigint(literal) ? { const: literal } : markNative(type);
      return "fallback" in valibotSchema ? { ...(marked ?? jsonSchema), [FORGIVING]: true } : marked;
    },
  },
  arktype: {
    fallback: {
      date: (): unknown => markNative("date"),
      domain: ({ base, domain }: { base: Json; domain: string }): unknown => markNative(domain) ?? base,
      unit: ({ base, unit }: { base: Json; unit: unknown }): unknown =>
        isBigint(unit) ? { const: unit } : base,
      default: ({ base }: { base: Json }): unknown => base,
    },
  },
};

function isBigint(value: unknown): boolean {
  return typeof value === "bigint";
}

function markNative(type: string): Json | undefined {
  return type === "bigint" || type === "date" ? { [NATIVE_TYPE]: type } : undefined;
}

/** Zod has rounded the values to numbers by now, so only their types can direct the reading. */
function markLiterals(schema: Json, values: readonly unknown[]): void {
  delete schema.const;
  delete schema.enum;
  schema[NATIVE_TYPE] = values.map(kindOfValue);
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

const converted = new WeakMap<StandardSchema, JsonSchema>();

/** The JSON Schema of what `schema` takes as input. */
export function inputSchemaOf(schema: StandardSchema): JsonSchema {
  const known = converted.get(schema);
  if (known !== undefined) return known;
  const { vendor, jsonSchema } = schema["~standard"] as { vendor: string; jsonSchema?: Converter };
  if (!jsonSchema)
    throw new NiceError(
      "invalid-schema",
      `This ${vendor} schema offers no JSON Schema, which tells how to read each scalar. ${howToAdd(vendor)}`,
    );
  try {
    const result = jsonSchema.input({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS[vendor] });
    converted.set(schema, result);
    return result;
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new NiceError(
      "invalid-schema",
      `This ${vendor} schema cannot be described as JSON Schema: ${cause}\nTake that part as text, and convert it in a transform.`,
    );
  }
}

function howToAdd(vendor: string): string {
  if (vendor === "valibot") return "Wrap it in `toStandardJsonSchema` from `@valibot/to-json-schema`.";
  if (vendor === "zod")
    return "Use Zod 4.2 or later, imported from `zod` rather than `zod/mini` or `zod/v3`.";
  return "Use a version or an adapter that implements Standard JSON Schema (`~standard.jsonSchema`), or pass a plain JSON Schema.";
}
