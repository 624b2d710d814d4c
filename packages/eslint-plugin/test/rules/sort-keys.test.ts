import { testRule } from "../tester.ts";

const GROUPS = ["asc", { allowLineSeparatedGroups: true }];

testRule(
  "sort-keys",
  [
    "B: 1\na: 2\n",
    { code: "b: 1\n\na: 2\n", options: GROUPS },
    { code: "a2: 1\nA10: 2\n", options: ["asc", { natural: true, caseSensitive: false }] },
  ],
  [
    {
      code: "# head\n\n# c\nc:\n  x: 1\n  # closing\n«b»: 2\n# a\n«a»: 3",
      errors: ["order", "order"],
      output: "# head\n\n# a\na: 3\nb: 2\n# c\nc:\n  x: 1\n  # closing\n",
    },
    {
      code: "k:\n  d: 1\n  «c»: 1\n\n  b: 1\n  «a»: 1\n# z\nz: 1\n",
      options: GROUPS,
      errors: ["order", "order"],
      output: "k:\n  c: 1\n  d: 1\n\n  a: 1\n  b: 1\n# z\nz: 1\n",
    },
    { code: "{aa: 1, «b»: 2}\n", options: ["desc"], errors: ["order"], output: "{ b: 2, aa: 1 }\n" },
    {
      code: "- { age: 1, «name»: x }\n",
      options: ["asc", { overrides: [{ path: ["*"], order: ["name"] }] }],
      errors: ["order"],
      output: "- { name: x, age: 1 }\n",
    },
    { code: "a: 1\n# eslint-disable semi\nc: 1\n# eslint-enable semi\n«b»: 1\n", errors: ["order"] },
    {
      code: "# eslint-disable semi\nb: 1\n# eslint-disable-next-line quotes\n«a»: 1\n",
      errors: ["order"],
      output: "# eslint-disable semi\n# eslint-disable-next-line quotes\na: 1\nb: 1\n",
    },
    { code: "b: 1\n«a»: 2\na: 1\n", errors: ["order"], output: "a: 2\na: 1\nb: 1\n" },
  ],
);
