import { testRule } from "../tester.ts";

testRule(
  "no-swallowed-entries",
  [
    "y, z: { tags: [ x, y ], z: 1 }\n",
    "{ title: Chapter one: the start, f: g(x), h: (i) }\n",
    '{ run: echo "a b: c" }\n',
  ],
  [
    { code: "{ a: 1 «b»: 2 }\n", errors: ["missing"], suggestions: [{ comma: "{ a: 1, b: 2 }\n" }] },
    { code: "[ «*.{js,ts}», «rgb(1, 2, 3)» ]\n", errors: ["cut", "cut"] },
    { code: "{ tags: x, «y, z»: 1 }\n", errors: ["swallowed"] },
    { code: "[ { «a }, { b»: c } ]\n", errors: ["swallowed"] },
  ],
);
