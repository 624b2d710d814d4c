import { testRule } from "../tester.ts";

testRule(
  "no-empty-document",
  ["{}\n"],
  [
    { code: "«»", errors: ["empty"] },
    { code: "«»# a\n", errors: ["empty"] },
  ],
);
