import { testRule } from "../tester.ts";

testRule(
  "no-unnormalized-keys",
  ["\u00e9: e\u0301\n", { code: "e\u0301: 1\n", options: [{ form: "NFD" }] }],
  [{ code: "«e\u0301»: 1\n", errors: ["unnormalized"], suggestions: [{ normalize: "\u00e9: 1\n" }] }],
);
