import {
  COERCED,
  FORGIVING,
  KEY_READER,
  markNative,
  NATIVE_TYPE,
  PREPROCESSED,
  REFUSED_NUMBERS,
} from "../../engine/rules/marks.ts";
import type { StandardIssue, StandardSchema } from "../standard-schema.ts";
import { outputOf, type Converter, type WritableSchema, type Library } from "./library.ts";

interface ZodSchema extends StandardSchema {
  readonly _zod: {
    readonly def: {
      readonly type: string;
      readonly values?: unknown[];
      readonly coerce?: boolean;
      readonly checks?: unknown[];
      readonly in?: ZodSchema;
      readonly keyType?: ZodSchema;
    };
  };
}

const OWN_MESSAGE =
  /^(?:Invalid input(?:$|: expected |: more than)|Invalid (?:option: expected |discriminator value\.|(?:key|value) in \w+$)|Too (?:small|big): expected |Unrecognized keys?: ")/;

/** Zod 4. */
export const zod: Library = {
  convert: (converter) =>
    converter.run({
      unrepresentable: "any",
      override: ({ zodSchema, jsonSchema }: { zodSchema: ZodSchema; jsonSchema: WritableSchema }) =>
        mark(jsonSchema, zodSchema, converter),
    }),
  authorsMessage(issue) {
    const { code, issues } = issue as { code?: string; issues?: StandardIssue[] };
    if (!OWN_MESSAGE.test(issue.message)) return issue.message;
    // An `invalid_key` issue wraps the issues of the record's key schema, which may have the author's
    // message.
    return code === "invalid_key" && issues?.[0] ? zod.authorsMessage(issues[0]) : undefined;
  },
  demandOf(issue) {
    const { code, format } = issue as { code?: string; format?: string };
    if (code === "invalid_format") return `The value must have the format \`${format}\``;
    return /^too_/.test(code ?? "") && OWN_MESSAGE.test(issue.message) ? issue.message : undefined;
  },
};

function mark(json: WritableSchema, { _zod: { def } }: ZodSchema, converter: Converter): void {
  const { type, values, keyType } = def;
  // Reading needs no defaults, and Zod cannot copy a default that is a bigint.
  delete json.default;
  if (def.coerce && type !== "string") json[COERCED] = true;
  if (type === "catch") json[FORGIVING] = true;
  else if (type === "pipe" && def.in?._zod.def.type === "transform") json[PREPROCESSED] = true;
  else if (type === "record" && keyType && mayChange(keyType))
    json[KEY_READER] = converter.addKeyReader((key) => readKey(keyType, key));
  else if (type === "number") json[REFUSED_NUMBERS] = ["NaN", "Infinity"];
  else if (type === "nan") json.type = "number";
  else if (type === "literal" && values?.some((value) => typeof value === "bigint"))
    markLiterals(json, values);
  else Object.assign(json, markNative(type));
}

function mayChange({ _zod: { def } }: ZodSchema): boolean {
  return def.type === "string" ? Boolean(def.checks?.length) : def.type !== "enum" && def.type !== "literal";
}

/** Reads a record's key as Zod does: as text, and failing that as a number. */
function readKey(schema: ZodSchema, key: string): unknown {
  return outputOf(schema, key) ?? (/^-?\d+(?:\.\d+)?$/.test(key) ? outputOf(schema, Number(key)) : undefined);
}

/** Zod has rounded the values to numbers by now, so only their types can direct the reading. */
function markLiterals(json: WritableSchema, values: readonly unknown[]): void {
  delete json.const;
  delete json.enum;
  json[NATIVE_TYPE] = values.map((value) => (value === null ? "null" : typeof value));
}
