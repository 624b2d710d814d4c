// The contests that run in this process.
import { deepStrictEqual } from "node:assert";
import { convert } from "@nice-data/convert";
import { parse, stringify } from "@nice-data/core";
import { parseCst, printCst, setIn } from "@nice-data/cst";
import niceLint from "@nice-data/eslint-plugin";
import { lint } from "@nice-data/lint";
import nicePrettier from "@nice-data/prettier-plugin";
import { Linter } from "eslint";
import yamlLint from "eslint-plugin-yml";
import { dump, FAILSAFE_SCHEMA, load } from "js-yaml";
import { format } from "prettier";
import { parse as parseToml } from "smol-toml";
import { parseDocument, Parser } from "yaml";
import type { Contest } from "./contest.ts";
import type { Input } from "./inputs.ts";

/** How many the large config has. */
export const SERVICES = 2000;
const loadText = (yaml: unknown): unknown => load(yaml as string, { schema: FAILSAFE_SCHEMA });

/** smol-toml's objects may have no prototype. */
function assertSame(actual: unknown, expected: unknown): void {
  deepStrictEqual(JSON.parse(JSON.stringify(actual)), expected);
}

/** Reading and writing. */
export function basicContests({ value, nice, yaml, toml, json }: Input, size: "small" | "large"): Contest[] {
  const ifLarge = (atMost: number): number | undefined => (size === "large" ? atMost : undefined);
  return [
    {
      name: "`parse`",
      ours: () => parse(nice),
      peers: [
        { name: "js-yaml `load`", task: () => loadText(yaml), atMost: ifLarge(1 / 3.5) },
        { name: "smol-toml `parse`", task: () => parseToml(toml), atMost: ifLarge(0.45) ?? 0.7 },
        { name: "`JSON.parse`", task: (): unknown => JSON.parse(json), atMost: ifLarge(3.2) },
      ],
      verify: (...results) => results.forEach((result) => assertSame(result, value)),
    },
    {
      name: "`parseCst`",
      ours: () => parseCst(nice),
      peers: [{ name: "yaml `Parser`", task: () => [...new Parser().parse(yaml)], atMost: ifLarge(1 / 12) }],
      verify: (cst) => deepStrictEqual(printCst(cst as ReturnType<typeof parseCst>), nice),
    },
    {
      name: "`stringify`",
      ours: () => stringify(value),
      peers: [{ name: "js-yaml `dump`", task: () => dump(value), atMost: ifLarge(1 / 1.5) }],
      verify: (ours, theirs) => deepStrictEqual([parse(ours as string), loadText(theirs)], [value, value]),
    },
  ];
}

/** Exporting the large config. */
export function exportContests({ nice, yaml }: Input): Contest[] {
  return [
    {
      name: "`convert` to JSON",
      ours: () => convert(nice, { from: "nice", to: "json" }).text,
      peers: [
        {
          name: "js-yaml with `JSON.stringify`",
          task: () => `${JSON.stringify(load(yaml), null, 2)}\n`,
          atMost: 1 / 2,
        },
      ],
      verify: (ours, theirs) => deepStrictEqual(ours, theirs),
    },
  ];
}

/** Editing the large config. */
export function editContests({ nice, yaml }: Input): Contest[] {
  const pathOf = (index: number): string[] => ["services", `service-${index}`, "limits", "cpu"];
  const paths = Array.from({ length: 1000 }, (_, at) => pathOf((at * 7) % SERVICES));
  const cst = parseCst(nice);
  const editYaml = (): string => {
    const document = parseDocument(yaml);
    document.setIn(pathOf(1000), "1m");
    return document.toString();
  };
  return [
    {
      name: "parse, `setIn`, print",
      ours: () => printCst(setIn(parseCst(nice), pathOf(1000), "1m")),
      peers: [{ name: "yaml `parseDocument`, `setIn`, `toString`", task: editYaml, atMost: 1 / 10 }],
      verify: (ours, theirs) => deepStrictEqual(parse(ours as string), loadText(theirs)),
      turns: 7,
    },
    {
      name: "1,000 `setIn` calls",
      ours: () => paths.reduce((tree, path) => setIn(tree, path, "1m"), cst),
      peers: [{ name: "one `parseCst`", task: () => parseCst(nice), atMost: 5 }],
      verify: (edited) =>
        deepStrictEqual(printCst(edited as typeof cst).match(/cpu: 1m/g)?.length, paths.length),
    },
  ];
}

/** Formatting and linting. */
export function hostContests({ value, nice, yaml }: Input): Contest[] {
  const linter = new Linter();
  const lintYaml = (): unknown => linter.verify(yaml, yamlLint.configs.recommended, "a.yaml");
  return [
    {
      name: "Prettier",
      ours: () => format(nice, { parser: "nice", plugins: [nicePrettier] }),
      peers: [{ name: "Prettier on YAML", task: () => format(yaml, { parser: "yaml" }), atMost: 1 / 20 }],
      verify: (ours, theirs) => deepStrictEqual([parse(ours as string), loadText(theirs)], [value, value]),
      turns: 5,
    },
    {
      name: "ESLint",
      ours: () => linter.verify(nice, [niceLint.configs.recommended], "a.nice"),
      peers: [{ name: "eslint-plugin-yml", task: lintYaml, atMost: 1 / 3 }],
      verify: (...messages) => deepStrictEqual(messages, [[], []]),
      turns: 5,
    },
    {
      name: "`lint`",
      ours: () => lint(nice),
      peers: [{ name: "eslint-plugin-yml", task: lintYaml, atMost: 1 / 12 }],
      verify: (...messages) => deepStrictEqual(messages, [[], []]),
      turns: 5,
    },
  ];
}
