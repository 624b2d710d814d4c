// `pnpm bench:limits [filter]`: how time and memory grow from 1 MB to 10 MB, and
// what the worst inputs take at the limit, in a heap of 3 GB. Each run is a new process.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ENTRY_POINTS } from "./entry-points.ts";
import type { Measurement } from "./measure-one.ts";
import { SHAPES, WORST_SHAPES } from "./shapes.ts";
import { heading, milliseconds, row } from "./timing.ts";

const MEGABYTE = 1_000_000;
const DEFAULT_LIMIT = 32 * 1024 * 1024;
const HEAP_MEGABYTES = 3072;
const filter = new RegExp(process.argv[2] ?? "");

function measure(entryPoint: string, shape: string, size: number): Measurement {
  const script = join(import.meta.dirname, "measure-one.ts");
  const args = [
    `--max-old-space-size=${HEAP_MEGABYTES}`,
    "--import=tsx",
    script,
    entryPoint,
    shape,
    String(size),
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: "utf8", timeout: 180_000 });
  if (status === 0) return JSON.parse(stdout) as Measurement;
  console.error(`${entryPoint} on ${shape} crashed or timed out at ${size} characters.`);
  process.exitCode = 1;
  return { milliseconds: NaN, megabytes: NaN };
}

function pairs(entryPoints: readonly string[], shapes: object): [string, string][] {
  return entryPoints
    .flatMap((entryPoint) => Object.keys(shapes).map((shape): [string, string] => [entryPoint, shape]))
    .filter((pair) => filter.test(`${pair.join(" on ")}${shapes === WORST_SHAPES ? " at the limit" : ""}`));
}

const memory = ({ megabytes }: Measurement): string => `${Math.round(megabytes)} MB`;

heading("Entry point", "Shape", "Time, 1 MB", "10 MB", "Growth", "Memory, 1 MB", "10 MB", "Refused as");
for (const [entryPoint, shape] of pairs(Object.keys(ENTRY_POINTS), SHAPES)) {
  // A file that is refused cannot be converted to the other format first.
  if (entryPoint.startsWith("convert from") && /fatal|repeated/.test(shape)) continue;
  const [small, large] = [measure(entryPoint, shape, MEGABYTE), measure(entryPoint, shape, 10 * MEGABYTE)];
  const growth = `${(large.milliseconds / small.milliseconds).toFixed(1)}×`;
  row(
    entryPoint,
    shape,
    milliseconds(small.milliseconds),
    milliseconds(large.milliseconds),
    growth,
    memory(small),
    memory(large),
    large.refusal ?? "",
  );
}

heading("Entry point", "Shape", "Time at the limit", "Memory", "Refused as");
for (const [entryPoint, shape] of pairs(["parse", "parseCst", "format", "nice-data check"], WORST_SHAPES)) {
  const result = measure(entryPoint, shape, DEFAULT_LIMIT);
  row(entryPoint, shape, milliseconds(result.milliseconds), memory(result), result.refusal ?? "");
}
