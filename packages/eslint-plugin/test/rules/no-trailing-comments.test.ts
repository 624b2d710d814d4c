import { testRule } from "../tester.ts";

testRule(
  "no-trailing-comments",
  ["a: #fff\nb: issue #4\nc: | 80 # web\nd: C# rocks\ne: join #general\nf: red  #f00\n"],
  [
    {
      code: "a:\n  port: 80  «# web»\n",
      errors: ["trailing"],
      suggestions: [{ move: "a:\n  # web\n  port: 80\n", keep: "a:\n  port: | 80  # web\n" }],
    },
    {
      code: "a: «# later»\n",
      errors: ["trailing"],
      suggestions: [{ move: "# later\na:\n", keep: "a: | # later\n" }],
    },
    {
      code: "a: 1   «#web»\n",
      errors: ["trailing"],
      suggestions: [{ move: "# web\na: 1\n", keep: "a: | 1   #web\n" }],
    },
    {
      code: "a: 1 «## c»\n",
      errors: ["trailing"],
      suggestions: [{ move: "# c\na: 1\n", keep: "a: | 1 ## c\n" }],
    },
    { code: "[ a «# b», c ]\n", errors: ["trailing"] },
  ],
);
