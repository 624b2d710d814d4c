// Runs one entry point on one shape, in a process of its own so that its peak memory can be read.
import { NiceError } from "@nice-data/cst";
import { ENTRY_POINTS } from "./entry-points.ts";
import { flat } from "./inputs.ts";
import { SHAPES, WORST_SHAPES } from "./shapes.ts";

/** What this script prints, as JSON. */
export interface Measurement {
  readonly milliseconds: number;
  /** How far the peak resident memory rose above that of the loaded process. */
  readonly megabytes: number;
  /** The code of the error, if the input was refused. */
  readonly refusal?: string | undefined;
}

const [entryPoint = "", shape = "", size = ""] = process.argv.slice(2);
const loaded = process.resourceUsage().maxRSS;
const text = flat({ ...SHAPES, ...WORST_SHAPES }[shape]!(Number(size)));
let start = performance.now();
let refusal: string | undefined;
try {
  const task = ENTRY_POINTS[entryPoint]!(text);
  start = performance.now();
  await task();
} catch (error) {
  // A clear refusal is an answer too.
  if (!(error instanceof NiceError)) throw error;
  refusal = error.code;
}
const measurement: Measurement = {
  milliseconds: performance.now() - start,
  megabytes: (process.resourceUsage().maxRSS - loaded) / 1024,
  refusal,
};
console.log(JSON.stringify(measurement));
// The command sets this for its findings.
process.exitCode = 0;
