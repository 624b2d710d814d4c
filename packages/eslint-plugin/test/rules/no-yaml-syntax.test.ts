import { testRule } from "../tester.ts";

testRule(
  "no-yaml-syntax",
  ["- https://example.org:80/a\n- 12:30\n- *.js\n- *name\n- a & b\n- -1\n- | a: b\n", "a: b: c\n"],
  [
    {
      code: "- «name: fern»\n",
      errors: ["map"],
      suggestions: [{ nest: "-\n  name: fern\n", keep: "- | name: fern\n" }],
    },
    {
      code: "a:\n\t- «- b»\n",
      errors: ["list"],
      suggestions: [{ nest: "a:\n\t-\n\t\t- b\n", keep: "a:\n\t- | - b\n" }],
    },
    // Nested, these would be a comment and a faulty line.
    { code: "- «#:»\n", errors: ["map"], suggestions: [{ keep: "- | #:\n" }] },
    { code: "- «a: \tv»\n", errors: ["map"], suggestions: [{ keep: "- | a: \tv\n" }] },
    { code: "[ «k: v», «- a» ]\n", errors: ["inlineMap", "inlineList"] },
    { code: "a: [ «&x 1» ]\nb: { «<<»: «*x», c: «!!str 1» }\n", errors: ["anchor", "merge", "alias", "tag"] },
  ],
);
