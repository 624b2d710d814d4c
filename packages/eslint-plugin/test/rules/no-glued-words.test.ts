import { testRule } from "../tester.ts";

testRule(
  "no-glued-words",
  [
    "| one two\n+ three\n> four\n",
    "| one two |\n| three\n",
    "| see https://example.org/a/\n| b/c for more\n",
    "| ssh-rsa AAAAB3NzaC1yc2E\n| AAAADAQABAAABgQ\n",
    "| abcdef\n| ghijkl\n",
    "| a well-\n| known case\n",
    "| 日本 語の\n| 文章\n",
    "| curl -s https://example.org/a\n| /b?c=1\n",
    "| cd /app && |\n| ./run.sh\n",
  ],
  [
    {
      code: "| cd /app\n«|» ./run.sh --fast\n",
      errors: [/`\/app\.\/run\.sh`/],
      suggestions: [{ space: "| cd /app\n+ ./run.sh --fast\n", newline: "| cd /app\n> ./run.sh --fast\n" }],
    },
    {
      code: "| The quick\n«|» brown fox\n",
      errors: [/`quickbrown`/],
      suggestions: [{ space: "| The quick\n+ brown fox\n", newline: "| The quick\n> brown fox\n" }],
    },
    {
      code: "| It ends.\n«|» Next\n",
      errors: ["glued"],
      suggestions: [{ space: "| It ends.\n+ Next\n", newline: "| It ends.\n> Next\n" }],
    },
  ],
);
