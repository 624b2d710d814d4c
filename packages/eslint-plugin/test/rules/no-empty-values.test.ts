import { testRule } from "../tester.ts";

testRule(
  "no-empty-values",
  ["a: |\nb:\n  - []\n"],
  [{ code: "«a:»\nb:\n  «-»\nc: { «d:» }\n", errors: ["empty", "empty", "empty"] }],
);
