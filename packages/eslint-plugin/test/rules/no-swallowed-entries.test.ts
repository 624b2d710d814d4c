import { testRule } from "../tester.ts";

testRule(
  "no-swallowed-entries",
  ["y, z: { tags: [ x, y ], z: 1 }\n"],
  [
    { code: "{ tags: x, «y, z»: 1 }\n", errors: ["swallowed"] },
    { code: "[ { «a }, { b»: c } ]\n", errors: ["swallowed"] },
  ],
);
