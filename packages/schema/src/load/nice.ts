// Schemas that are written in Nice, where the keyword tells what type a scalar has.
import { formOf, isSchemaMap, Speller, type SchemaMap, type SchemaSource } from "@nice-data/core/internal";
import { Messages, Scalars } from "@nice-data/cst/internal";
import { locate, NiceError, parseCst, type DocumentNode, type Path, type Range } from "@nice-data/cst";
import { toValue } from "@nice-data/core";
import { unreadable } from "./files.ts";

/** A scalar, as opposed to a string, before its type is known. */
class Bare {
  constructor(readonly text: string) {}
}

const words = new Speller({});

/** Reads a schema's text. */
export function readNice(text: string, file: string): SchemaSource {
  try {
    const cst = parseCst(text);
    const value = asSchema(toValue(cst, { lenient: true, scalars: (scalar) => new Bare(scalar) }));
    return { text, value, rangeOf: (path) => rangeIn(cst, path) };
  } catch (error) {
    if (!(error instanceof NiceError)) throw error;
    // The message must not suggest parser options, because none can be given when a schema is loaded.
    const { reason } = Messages.wordedFor({}, error);
    throw unreadable(file, error.line ? `at line ${error.line}: ${reason}` : reason);
  }
}

function rangeIn(cst: DocumentNode, path: Path): Range | undefined {
  const location = locate(cst, path);
  return location?.key ?? location?.value;
}

function mapValues(map: SchemaMap, convert: (value: unknown, key: string) => unknown): SchemaMap {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [key, convert(value, key)]));
}

/** Converts every scalar at any depth. */
function asData(value: unknown, convert: (text: string) => unknown): unknown {
  if (value instanceof Bare) return convert(value.text);
  if (Array.isArray(value)) return value.map((item) => asData(item, convert));
  return isSchemaMap(value) ? mapValues(value, (member) => asData(member, convert)) : value;
}

/** The number that a scalar spells; a bigint, if it is an integer that a number might round. */
function readExactNumber(text: string): number | bigint | undefined {
  const value = Scalars.readNumber(text)?.value;
  return value === undefined || Math.abs(value) <= Number.MAX_SAFE_INTEGER
    ? value
    : (Scalars.readInteger(text) ?? value);
}

function asFlag(text: string): unknown {
  return words.readBoolean(text) ?? text;
}

function asSchema(value: unknown): unknown {
  if (value instanceof Bare) return asFlag(value.text);
  if (Array.isArray(value)) return value.map(asSchema);
  return isSchemaMap(value)
    ? mapValues(value, (member, keyword) => asKeyword(member, keyword, value))
    : value;
}

function asKeyword(value: unknown, keyword: string, schema: SchemaMap): unknown {
  const form = formOf(keyword);
  const isMap = isSchemaMap(value) && !(value instanceof Bare);
  if (form === "schemas" && isMap)
    return mapValues(value, (member) => (Array.isArray(member) ? asData(member, String) : asSchema(member)));
  if (form === "data") {
    const asOne = (one: unknown): unknown => asConstant(one, schema);
    return Array.isArray(value) && /^(?:enum|examples)$/.test(keyword) ? value.map(asOne) : asOne(value);
  }
  // A map below an unknown keyword is read as a schema, because a `$ref` may point into it.
  if (isMap) return asSchema(value);
  if (form === "number" || form === "limit")
    return asData(value, (text) => readExactNumber(text) ?? asFlag(text));
  if (keyword === "required" && value instanceof Bare) return asFlag(value.text);
  return form === "text" || form === "names" ? asData(value, String) : asSchema(value);
}

/** A constant has a type that its schema names, or else the one that it spells in JSON. */
function asConstant(value: unknown, schema: SchemaMap): unknown {
  const types = [asData(schema.type, String)].flat();
  if (Array.isArray(value)) return value.map((item) => asConstant(item, partOf(schema.items)));
  if (!(value instanceof Bare))
    return isSchemaMap(value)
      ? mapValues(value, (member, key) => asConstant(member, partOf(partOf(schema.properties)[key])))
      : value;
  const { text } = value;
  if (types.includes("null") && words.isNull(text)) return null;
  const boolean = types.includes("boolean") ? words.readBoolean(text) : undefined;
  const number = types.includes("integer") || types.includes("number") ? readExactNumber(text) : undefined;
  return boolean ?? number ?? (types.includes("string") ? text : Scalars.infer(text));
}

function partOf(value: unknown): SchemaMap {
  return isSchemaMap(value) ? value : {};
}
