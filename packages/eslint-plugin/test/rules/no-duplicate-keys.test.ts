import { testRule } from "../tester.ts";

testRule(
  "no-duplicate-keys",
  ["a:\n  a: 1\nb: { a: 1 }\n"],
  [
    { code: "a: 1\nb: 2\n«a»: 3\n«a»: 4\n", errors: [/line 1, column 1/, /line 1, column 1/] },
    { code: "k: { a: 1, «a»: 2 }\n", errors: [/line 1, column 6/] },
  ],
);
