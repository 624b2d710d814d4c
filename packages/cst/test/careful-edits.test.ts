// What a release script does to a file, and where the comments end.
import { deleteIn, moveIn, parseCst, printCst, setIn } from "@nice-data/cst";
import { expect, test } from "vitest";

const WITHDRAWN = "  # Withdrawn.\n  version: 1.1.0\n  tls: yes\n";
const release = (version: string): object => ({ version, tls: "yes" });

test.each([
  [
    "a map moves while its key gets another",
    `current:\n${WITHDRAWN}`,
    { current: release("1.2.0"), previous: release("1.1.0") },
    `current:\n  version: 1.2.0\n  tls: yes\nprevious:\n${WITHDRAWN}`,
  ],
  [
    "maps pass from key to key",
    `current:\n${WITHDRAWN}next:\n  # Soon.\n  version: 2.0.0\n  tls: yes\n`,
    { current: release("2.0.0"), previous: release("1.1.0") },
    `current:\n  # Soon.\n  version: 2.0.0\n  tls: yes\nprevious:\n${WITHDRAWN}`,
  ],
  [
    "a user's name outweighs other text",
    "# ash\n- { team: a, username: ash }\n# elm\n- { team: b, username: elm }\n",
    [
      { team: "b", username: "ash" },
      { team: "a", username: "elm" },
    ],
    "# ash\n- { team: b, username: ash }\n# elm\n- { team: a, username: elm }\n",
  ],
  [
    "a state names nothing",
    "# Withdrawn.\n- { channel: latest, version: 2.1.0 }\n",
    [
      { channel: "latest", version: "2.2.0" },
      { channel: "old", version: "2.1.0" },
    ],
    "- { channel: latest, version: 2.2.0 }\n# Withdrawn.\n- { channel: old, version: 2.1.0 }\n",
  ],
  [
    "a closing comment moves, and is not copied",
    "todo:\n  - x\n  # The end.\ndone: []\n",
    { todo: [], done: ["x"] },
    "todo: []\ndone:\n  - x\n  # The end.\n",
  ],
  [
    "an item that is emptied keeps its comment",
    "# One.\n- [ a ]\n# Two.\n- [ b ]\n",
    [[], ["b", "a"]],
    "# One.\n- []\n# Two.\n- [ b, a ]\n",
  ],
  [
    "another package is not a changed one",
    "# Held back.\n- plugin-react@7.0.0\n- zod@3.0.0\n",
    ["zod@3.0.0", "plugin-vue@9.1.0"],
    "- zod@3.0.0\n- plugin-vue@9.1.0\n",
  ],
])("%s", (_, text, value, output) => expect(printCst(setIn(parseCst(text), [], value))).toBe(output));

test("an item moves into the next one, whose path it had", () => {
  expect(printCst(moveIn(parseCst("- intro\n- { items: [ a ] }\n"), [0], [0, "items", 1]))).toBe(
    "- { items: [ a, intro ] }\n",
  );
});

test("a notice stays though a line's end cuts the licence's name", () => {
  const notice =
    "# Anyone may use this file as is laid down in version 2 of the Example Public\n# License, which came with it.\n";
  expect(printCst(deleteIn(parseCst(`${notice}# About b.\nb: 1\na: 2\n`), ["b"]))).toBe(`${notice}a: 2\n`);
});
