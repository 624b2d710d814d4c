import { testRule } from "../tester.ts";

testRule(
  "no-empty-inline-items",
  ["a: []\nb: { c:, }\n"],
  [
    { code: "a: «[ ]»\n", errors: ["only"], suggestions: [{ remove: "a: []\n" }] },
    { code: "[ a«, ]»\n", errors: ["extra"], suggestions: [{ remove: "[ a ]\n" }] },
    {
      code: "«[ ,» a«, ,» b ]\n",
      errors: ["extra", "extra"],
      suggestions: [{ remove: "[ a, , b ]\n" }, { remove: "[ , a, b ]\n" }],
    },
  ],
);
