// Ajv, which knows nothing of readings, is the judge of each reading.
import { stringify } from "@nice-data/core";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../../test/support/documents.ts";
import { check } from "./support.ts";

const key = fc.constantFrom("a", "b", "c");
const scalar = fc.constantFrom<unknown>(0, 1, 5, true, null, "x", "yy");
const collection = (member: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
  fc.oneof(fc.dictionary(key, member, { noNullPrototype: true }), fc.array(member, { maxLength: 3 }));
const values = collection(fc.oneof(scalar, collection(scalar)));

function schemas(depth: number): fc.Arbitrary<object> {
  const keywords: fc.Arbitrary<object>[] = [
    fc.record({
      type: fc.constantFrom<unknown>("integer", "string", "boolean", "object", ["integer", "string"]),
    }),
    fc.record({ enum: fc.tuple(fc.oneof(scalar, collection(scalar)), fc.constant("1")) }),
    fc.record({ required: fc.tuple(key) }),
    fc.constantFrom({ type: "integer", minimum: 1 }, { pattern: "^[x1]" }, { uniqueItems: true }),
  ];
  if (depth > 0) {
    const one = schemas(depth - 1);
    const some = fc.array(one, { minLength: 1, maxLength: 3 });
    keywords.push(
      ...["additionalProperties", "items", "not"].map((name) => fc.record({ [name]: one })),
      ...["anyOf", "oneOf", "allOf"].map((name) => fc.record({ [name]: some })),
      ...["properties", "dependentSchemas"].map((name) => fc.record({ [name]: fc.dictionary(key, one) })),
      fc.record({ if: one, then: one, else: one }),
    );
  }
  return fc.tuple(fc.oneof(...keywords), fc.oneof(...keywords)).map(([a, b]) => ({ ...a, ...b }));
}

/** The value, with each scalar as itself or as its text. */
function readings(value: unknown): unknown[] {
  if (typeof value !== "object" || value === null) return [...new Set([value, String(value)])];
  const empty = (): object => (Array.isArray(value) ? [] : {});
  return Object.entries(value).reduce(
    (known, [step, member]) =>
      known.flatMap((start) => readings(member).map((one) => Object.assign(empty(), start, { [step]: one }))),
    [empty()],
  );
}

const anyType = {
  type: ["null", "boolean", "integer", "string", "array", "object"],
  items: { $ref: "#/$defs/anyType" },
  additionalProperties: { $ref: "#/$defs/anyType" },
};

test("where every type is named, what is valid as JSON passes, and what passes has a valid reading", () => {
  const ajv = new Ajv2020({ strict: false });
  fc.assert(
    fc.property(schemas(2), fc.array(values, { minLength: 5 }), (schema, samples) => {
      const isValid = ajv.compile(JSON.parse(JSON.stringify(schema)) as object);
      for (const value of samples) {
        const issues = check(
          { $defs: { anyType }, allOf: [{ $ref: "#/$defs/anyType" }, schema] },
          stringify(value),
        );
        if (isValid(value)) expect(issues).toEqual([]);
        else if (issues.length === 0) expect(readings(value).some((reading) => isValid(reading))).toBe(true);
      }
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

// Each of these has 2^60 or more ways to go, so it would never end if they were all tried.
test("choices do not multiply", () => {
  const keys = Array.from({ length: 60 }, (_, index) => `k${index}`);
  const either = (name: string): object => ({
    anyOf: ["integer", "string"].map((type) => ({ properties: { [name]: { type } } })),
  });
  expect(
    check({ required: ["z"], allOf: keys.map(either) }, keys.map((name) => `${name}: 1\n`).join("")),
  ).toEqual(["z: The key `z` is missing."]);
  const branch = (name: string): object => ({
    type: "object",
    properties: { next: { $ref: "#" }, [name]: { type: "integer" } },
  });
  expect(
    check({ anyOf: [branch("a"), branch("b")] }, `${"{ next: ".repeat(200)}x${" }".repeat(200)}\n`),
  ).toEqual([`${Array(200).fill("next").join(".")}: Expected a map, found \`x\`.`]);
});
