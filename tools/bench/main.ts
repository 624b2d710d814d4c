// `pnpm bench [filter]`: us against the YAML, TOML and JSON tools, on the same data.
import { cpus } from "node:os";
import { parseCst } from "@nice-data/cst";
import { runContests, type Contest } from "./contest.ts";
import { config, mimeDb, type Input } from "./inputs.ts";
import { basicContests, editContests, exportContests, hostContests, SERVICES } from "./peers.ts";
import { schemaContests } from "./schemas.ts";
import { raceServers } from "./server.ts";
import { startContests } from "./start.ts";
import { retainedBy } from "./timing.ts";

function run({ name, nice }: Input, contests: readonly Contest[]): Promise<void> {
  return runContests(`${name}: ${nice.length.toLocaleString("en")} characters`, contests);
}

console.log(`Node ${process.version}, ${cpus()[0]?.model}`);
const large = config("The large config", SERVICES);
const retained = retainedBy(() => parseCst(large.nice)) / large.nice.length;
console.log(`The tree of the large config retains ${retained.toFixed(1)} bytes for each byte of input.`);

const medium = config("A new process", 19);
await run(medium, startContests(medium));
await raceServers(medium, large);
await run(large, [
  ...basicContests(large, "large"),
  ...schemaContests(large),
  ...exportContests(large),
  ...editContests(large),
  ...hostContests(large),
]);
// Last, in a process that has seen everything else, as an editor's server has.
for (const input of [config("The small config", 2), mimeDb()])
  await run(input, basicContests(input, "small"));
