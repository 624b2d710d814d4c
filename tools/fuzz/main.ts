// `pnpm fuzz [seconds] [seed]`: mutates documents and checks what must hold for any of them.
import { createContext, Script } from "node:vm";
import { Random } from "../random.ts";
import { CHECKS, type Check } from "./checks.ts";
import { corpus, mutant, shrink } from "./mutate.ts";

const HANG_MS = 5000;
/** For each check; later ones are most likely the same fault again. */
const MAX_REPORTS = 3;
const TURN_MS = 200;

const [seconds = 60, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const random = new Random(firstSeed);
const documents = corpus(firstSeed);

// A script's timeout can stop a loop that never ends, which nothing else on this thread can.
const context = createContext({ run: undefined });
const script = new Script("run()");

function failureOf(check: Check, text: string, seed: number): Error | undefined {
  context.run = (): void => check(text, seed);
  try {
    script.runInContext(context, { timeout: HANG_MS });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

function reportFailure(name: string, check: Check, text: string, seed: number, failure: Error): void {
  const isHang = failure.message.includes("timed out");
  const small = isHang ? text : shrink(text, (candidate) => failureOf(check, candidate, seed) !== undefined);
  const spelled = JSON.stringify(small).replace(
    /[^ -~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  console.log(
    `\n${name} fails on ${spelled} with the seed ${seed}:\n${(failureOf(check, small, seed) ?? failure).stack?.slice(0, 1200)}`,
  );
}

console.log(`Fuzzing for ${seconds} s from the seed ${firstSeed}.`);
const tallies = Object.entries(CHECKS).map(([name, [format, check]]) => ({
  name,
  format,
  check,
  runs: 0,
  failures: 0,
}));
for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
  for (const tally of tallies) {
    for (const turnEnd = Date.now() + TURN_MS; Date.now() < turnEnd; tally.runs++) {
      const [text, seed] = [mutant(documents[tally.format], random), random.below(1e9)];
      const failure = failureOf(tally.check, text, seed);
      if (failure && tally.failures++ < MAX_REPORTS)
        reportFailure(tally.name, tally.check, text, seed, failure);
    }
  }
}
for (const { name, runs, failures } of tallies) console.log(`${name}: ${runs} runs, ${failures} failures`);
if (tallies.some(({ failures }) => failures > 0)) process.exitCode = 1;
