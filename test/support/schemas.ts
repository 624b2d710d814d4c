// Random JSON Schemas, and documents that share their keys and constants.
import fc from "fast-check";

const key = fc.constantFrom("a", "b", "c");
const typeName = fc.constantFrom("null", "boolean", "integer", "number", "string", "array", "object");
const constant = fc.constantFrom<unknown>(1, 5, true, null, "x", "5", "no", [5], { a: true });

function schemas(depth: number): fc.Arbitrary<object> {
  const keywords: fc.Arbitrary<object>[] = [
    fc.record({ type: typeName }),
    fc.record({ type: fc.constantFrom("boolean", "integer").map((name) => [name, "string"]) }),
    fc.record({ enum: fc.uniqueArray(constant, { minLength: 1, maxLength: 3 }) }),
    fc.record({ required: fc.tuple(key) }),
    fc.constantFrom(
      { minimum: 10 },
      { maximum: 10 },
      { pattern: "^\\d+$" },
      { minLength: 2 },
      { format: "date" },
      { uniqueItems: true },
      { minItems: 2 },
    ),
  ];
  if (depth > 0) {
    const one = schemas(depth - 1);
    const some = fc.array(one, { minLength: 1, maxLength: 3 });
    const byKey = fc.dictionary(key, one, { minKeys: 1, noNullPrototype: true });
    keywords.push(
      ...["additionalProperties", "items", "contains", "not"].map((name) => fc.record({ [name]: one })),
      ...["anyOf", "oneOf", "allOf"].map((name) => fc.record({ [name]: some })),
      ...["properties", "properties", "patternProperties", "dependentSchemas"].map((name) =>
        fc.record({ [name]: byKey }),
      ),
      fc.record({ if: one, then: one, else: one }),
    );
  }
  return fc.tuple(fc.oneof(...keywords), fc.oneof(...keywords)).map(([a, b]) => ({ ...a, ...b }));
}

/** Ajv miscounts the evaluated keys of deeper schemas, and crashes on some. */
const withUnevaluated = fc
  .tuple(schemas(1), schemas(0))
  .filter(([schema]) => !("if" in schema || "patternProperties" in schema))
  .map(([schema, rest]) => ({ ...schema, unevaluatedProperties: rest }));

/** Schemas of draft 2020-12. */
export const jsonSchemas = fc
  .oneof(schemas(3), schemas(2), withUnevaluated)
  .map((schema) => JSON.parse(JSON.stringify(schema)) as object);

const scalar = fc.constantFrom("1", "5", "15", "0644", "1.5", "true", "no", "null", "x", "2026-01-31");

function collection(member: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const entries = fc.dictionary(key, member).map((map) => Object.entries(map).map(([k, v]) => `${k}: ${v}`));
  return fc.oneof(
    { weight: 2, arbitrary: entries.map((all) => `{${all.join(", ")}}`) },
    { weight: 1, arbitrary: fc.array(member, { maxLength: 3 }).map((all) => `[${all.join(", ")}]`) },
  );
}

/** Documents in which no text is marked as such. */
export const looseDocuments = fc
  .oneof(scalar, collection(scalar), collection(fc.oneof(scalar, collection(scalar))))
  .map((text) => `${text}\n`);
