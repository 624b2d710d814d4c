import { testRule } from "../tester.ts";

testRule(
  "valid-whitespace",
  ["a:\n\t| b |\n"],
  [
    { code: "\ufeff«»a: 1\n", errors: ["byteOrderMark"], output: "a: 1\n" },
    { code: "a: 1«\r»\nb: 2«»", errors: [/carriage return/, /no line feed/], output: "a: 1\nb: 2\n" },
    { code: "a: 1«  »\n«\t»\n", errors: ["fault", "fault"], output: "a: 1\n\n" },
    { code: "«#»note\na« »: 1\n", errors: ["fault", "fault"], output: "# note\na: 1\n" },
    {
      code: "a:«\t»:b\nc: { -«\t»: [ d,«\t»e ] }\n",
      errors: ["fault", "fault", "fault"],
      output: "a: :b\nc: { -: [ d, e ] }\n",
    },
    {
      code: "a:\n  b: 1\nc:\n«\t»d:\n\t# e\n«\t\t»- f\n",
      errors: ["fault", "fault"],
      output: "a:\n  b: 1\nc:\n  d:\n  # e\n    - f\n",
    },
    { code: "    # x\na:\n«  »b: 1\n", errors: ["fault"], output: "  # x\na:\n  b: 1\n" },
    { code: "| a«  »\n", errors: ["fault"], suggestions: [{ drop: "| a\n", keep: "| a  |\n" }] },
  ],
);
