import { testRule } from "../tester.ts";

testRule(
  "no-unportable-syntax",
  ["a: [ 1, [2] ]\nb: [12]\nc: [é]\nd: [[1]]\n-1: []\n"],
  [
    { code: "a: «[1», 2]\nb: «{c»: d }\n", errors: ["lone", "lone"], output: "a: [ 1, 2 ]\nb: { c: d }\n" },
    { code: "{ «-1»: a }\n", errors: ["signed"] },
  ],
);
