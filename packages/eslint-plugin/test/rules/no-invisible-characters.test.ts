import { testRule } from "../tester.ts";

testRule(
  "no-invisible-characters",
  ["a: 10\u00a0km\nb: | \u00a0x\n👩\u200d💻: 👩\u200d💻\nمی\u200cخواهم: שלום\u200f\n"],
  [
    {
      code: "na«\u200b»me: 1«\u00a0»\n",
      errors: [/U\+200B.* key/, /U\+00A0.* value/],
      suggestions: [{ remove: "name: 1\u00a0\n" }, { remove: "na\u200bme: 1\n" }],
    },
    { code: "a«\u200d»b: 1\n", errors: ["invisible"], suggestions: [{ remove: "ab: 1\n" }] },
    { code: "# «\u202e»x\na: | y«\u2066»\n", errors: ["bidirectional", "bidirectional"] },
  ],
);
