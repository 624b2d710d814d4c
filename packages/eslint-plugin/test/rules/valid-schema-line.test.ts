import { testRule } from "../tester.ts";

const RIGHT = "# $schema: s.json\na: 1\n";

testRule(
  "valid-schema-line",
  [
    RIGHT,
    `# yaml-language-server: $schema=s.json\n${RIGHT}`,
    "# $schema is not set here\na: 1\n",
    "# $schema matters\na: 1\n",
  ],
  [
    ...[
      "$schema=s.json",
      "yaml-language-server: $schema=s.json",
      ":schema s.json",
      "$Schema: s.json",
      "$schema s.json",
    ].map((line) => ({
      code: `«# ${line}»\na: 1\n`,
      errors: ["spelling"],
      suggestions: [{ respell: RIGHT }],
    })),
    { code: "a: 1\n«# $schema: s.json»\n", errors: ["place"], suggestions: [{ move: RIGHT }] },
    { code: "# $schema: s.json\n«# $schema: t.json»\na: 1\n", errors: ["second"] },
    { code: "# $schema: «https://example.org/none.json»\na: 1\n", errors: [/never fetched/] },
  ],
);
