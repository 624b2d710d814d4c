import { testRule } from "../tester.ts";

testRule(
  "no-quoted-scalars",
  ['a: | "x"\nb: "x" or "y"\nc: 5"\nd: \'tis\n', "[ '80s, '90s ]\n"],
  [
    {
      code: 'name: «"fern"»\n',
      errors: ["value"],
      suggestions: [{ unquote: "name: fern\n", keep: 'name: | "fern"\n' }],
    },
    { code: "- «'80'»\n", errors: ["value"], suggestions: [{ unquote: "- | 80\n", keep: "- | '80'\n" }] },
    { code: 'a: «""»\n', errors: ["value"], suggestions: [{ unquote: "a:\n", keep: 'a: | ""\n' }] },
    {
      code: '{ «"a"»: «"b"» }\n',
      errors: ["key", "value"],
      suggestions: [{ unquote: '{ a: "b" }\n' }, { unquote: '{ "a": b }\n' }],
    },
    { code: '{ msg: «"a, b: c"» }\n', errors: ["splitMap"] },
    { code: '[ «say "a, b" twice» ]\n', errors: ["split"] },
    {
      code: 'a: «"80",»\n',
      errors: ["pasted"],
      suggestions: [{ unpaste: "a: | 80\n", keepAll: 'a: | "80",\n' }],
    },
    { code: "a: «80,»\n", errors: ["pasted"], suggestions: [{ unpaste: "a: 80\n", keepAll: "a: | 80,\n" }] },
    { code: '[ sh, «"echo a, b, c"», d ]\n', errors: ["split"] },
    { code: 'a: 1\n«"a"»: 2\n', errors: ["key"] },
  ],
);
