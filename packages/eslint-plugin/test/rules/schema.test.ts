import { testRule } from "../tester.ts";

const member = (kind: string, size: object): object => ({
  type: "object",
  properties: { kind: { const: kind }, size },
  required: ["kind", "size"],
});
const schema = {
  type: "object",
  properties: {
    port: { type: "integer", maximum: 9999 },
    country: { type: "string" },
    mail: { type: "string", format: "email" },
    db: { type: "object", required: ["host"] },
    shapes: {
      type: "array",
      items: { oneOf: [member("box", { type: "integer", minimum: 1 }), member("text", { type: "string" })] },
    },
  },
  additionalProperties: false,
};
const options = [{ schema }];

testRule(
  "schema",
  [
    { code: "port: 0x50\ncountry: no\nshapes: [ { kind: text, size: 1 } ]\n", options },
    { code: "[ ja ]\n", options: [{ schema: { items: [{ type: "boolean" }] }, trueWords: ["ja"] }] },
    { code: "", options },
  ],
  [
    {
      code: "port: «10000»\nmail: «x»\n«extra»: 1\n",
      options,
      errors: [/^port: The value must be <= 9999; found `10000`/, /email/, /^extra: Expected no such key/],
    },
    {
      code: "port: «| 80»\ndb: «{ user: x }»\n",
      options,
      errors: [/Expected an integer, found the string/, /^db.host: .*found no such key/],
    },
    {
      code: "shapes:\n  - { kind: box, size: «0» }\n  - { kind: box, size: «x» }\n",
      options,
      errors: [/>= 1/, /Expected an integer/],
    },
    { code: "«»a: 1\n", options: [{ schema: "absent.json" }], errors: [/absent.json cannot be read/] },
  ],
);
