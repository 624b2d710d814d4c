import { testRule } from "../tester.ts";

testRule(
  "key-casing",
  ["maxAge: 1\n-1: 2\n", { code: "X-Id: 1\n", options: [{ ignore: ["^X-"] }] }],
  [
    { code: "«max_age»: 1\n", errors: ["casing"], suggestions: [{ rename: "maxAge: 1\n" }] },
    // Renamed, the file would start with a byte-order mark.
    { code: "«-\ufeffe»: 1\n", errors: ["casing"] },
    {
      code: "{ «HTTPPort»: 1 }\n",
      options: [{ casing: "kebab-case" }],
      errors: ["casing"],
      suggestions: [{ rename: "{ http-port: 1 }\n" }],
    },
  ],
);
