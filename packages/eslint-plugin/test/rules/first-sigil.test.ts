import { testRule } from "../tester.ts";

testRule(
  "first-sigil",
  ["| a\n> b\n"],
  [
    {
      code: "a: «>» x\nb:\n  «+» y\n  + z\n",
      errors: ["sigil", "sigil"],
      output: "a: | x\nb:\n  | y\n  + z\n",
    },
    { code: "«|» a\n", options: [">"], errors: ["sigil"], output: "> a\n" },
  ],
);
