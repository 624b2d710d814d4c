// `pnpm bench [filter]`: us against the YAML, TOML and JSON tools, on the same data.
import { deepStrictEqual } from "node:assert";
import { cpus } from "node:os";
import { parse, stringify } from "@nice-data/core";
import { parseCst, printCst, setIn } from "@nice-data/cst";
import niceLint from "@nice-data/eslint-plugin";
import nicePrettier from "@nice-data/prettier-plugin";
import { Linter } from "eslint";
import yamlLint from "eslint-plugin-yml";
import { dump, FAILSAFE_SCHEMA, load } from "js-yaml";
import { format } from "prettier";
import { parse as parseToml } from "smol-toml";
import { parseDocument, Parser } from "yaml";
import { config, mimeDb, type Input } from "./inputs.ts";
import { heading, milliseconds, race, retainedBy, row, type Task } from "./timing.ts";

interface Contest {
  readonly name: string;
  readonly ours: Task;
  /** With how many times as fast we must be on the large config, if there is a floor. */
  readonly peers: readonly (readonly [name: string, task: Task, floor?: number])[];
  /** Throws unless all sides get the same value. */
  readonly verify: (ours: unknown, ...theirs: unknown[]) => void;
  readonly turns?: number;
}

const SERVICES = 2000;
const loadText = (yaml: unknown): unknown => load(yaml as string, { schema: FAILSAFE_SCHEMA });

/** smol-toml's objects may have no prototype. */
function assertSame(actual: unknown, expected: unknown): void {
  deepStrictEqual(JSON.parse(JSON.stringify(actual)), expected);
}

function basicContests({ value, nice, yaml, toml, json }: Input): Contest[] {
  return [
    {
      name: "`parse`",
      ours: () => parse(nice),
      peers: [
        ["js-yaml `load`", () => loadText(yaml), 3.5],
        ["smol-toml `parse`", () => parseToml(toml), 1.8],
        ["`JSON.parse`", (): unknown => JSON.parse(json)],
      ],
      verify: (...results) => results.forEach((result) => assertSame(result, value)),
    },
    {
      name: "`parseCst`",
      ours: () => parseCst(nice),
      peers: [["yaml `Parser`", () => [...new Parser().parse(yaml)], 12]],
      verify: (cst) => deepStrictEqual(printCst(cst as ReturnType<typeof parseCst>), nice),
    },
    {
      name: "`stringify`",
      ours: () => stringify(value),
      peers: [["js-yaml `dump`", () => dump(value), 1.5]],
      verify: (ours, theirs) => deepStrictEqual([parse(ours as string), loadText(theirs)], [value, value]),
    },
  ];
}

function editContests({ nice, yaml }: Input): Contest[] {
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
      peers: [["yaml `parseDocument`, `setIn`, `toString`", editYaml, 10]],
      verify: (ours, theirs) => deepStrictEqual(parse(ours as string), loadText(theirs)),
      turns: 7,
    },
    {
      name: "1,000 `setIn` calls",
      ours: () => paths.reduce((tree, path) => setIn(tree, path, "1m"), cst),
      peers: [["one `parseCst`", () => parseCst(nice), 1 / 5]],
      verify: (edited) =>
        deepStrictEqual(printCst(edited as typeof cst).match(/cpu: 1m/g)?.length, paths.length),
    },
  ];
}

function hostContests({ value, nice, yaml }: Input): Contest[] {
  const linter = new Linter();
  return [
    {
      name: "Prettier",
      ours: () => format(nice, { parser: "nice", plugins: [nicePrettier] }),
      peers: [["Prettier on YAML", () => format(yaml, { parser: "yaml" }), 20]],
      verify: (ours, theirs) => deepStrictEqual([parse(ours as string), loadText(theirs)], [value, value]),
      turns: 5,
    },
    {
      name: "ESLint",
      ours: () => linter.verify(nice, [niceLint.configs.recommended], "a.nice"),
      peers: [["eslint-plugin-yml", () => linter.verify(yaml, yamlLint.configs.recommended, "a.yaml"), 3]],
      verify: (...messages) => deepStrictEqual(messages, [[], []]),
      turns: 5,
    },
  ];
}

async function run(input: Input, contests: readonly Contest[], hasFloors: boolean): Promise<void> {
  console.log(`\n${input.name}: ${input.nice.length.toLocaleString("en")} characters`);
  heading("Ours", "Time", "Against", "Time", "As fast", ...(hasFloors ? ["Floor"] : []));
  for (const { name, ours, peers, verify, turns = 15 } of contests.filter((contest) =>
    contest.name.includes(process.argv[2] ?? ""),
  )) {
    const tasks = [ours, ...peers.map(([, task]) => task)];
    verify(...((await Promise.all(tasks.map((task) => task()))) as [unknown]));
    const [time, ...peerTimes] = await race(tasks, turns);
    for (const [at, [peer, , floor]] of peers.entries()) {
      const ratio = peerTimes[at]! / time!;
      const verdict = floor === undefined ? "" : `${floor}×${ratio < floor ? ", NOT MET" : ""}`;
      row(
        name,
        milliseconds(time!),
        peer,
        milliseconds(peerTimes[at]!),
        `${Number(ratio.toPrecision(3))}×`,
        ...(hasFloors ? [verdict] : []),
      );
    }
  }
}

console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
// Small to large, and memory before the hosts run: what they leave on the heap skews all that follows.
for (const input of [config("The small config", 2), mimeDb()]) await run(input, basicContests(input), false);
const large = config("The large config", SERVICES);
const retained = retainedBy(() => parseCst(large.nice)) / large.nice.length;
await run(large, [...basicContests(large), ...editContests(large), ...hostContests(large)], true);
console.log(`\nIts tree retains ${retained.toFixed(1)} bytes for each byte of input.`);
