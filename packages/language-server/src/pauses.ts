// The server has one thread, so long work must pause to let edits and other requests in.
import type { Steps } from "@nice-data/lint/internal";

/** Work goes on for about this long between two pauses. */
const SLICE_MS = 25;

/** Thrown where the work on a version is given up, because there is a newer one. */
export class StaleError extends Error {}

/** Lets the messages that have arrived be handled, and then gives up if they have made the work needless. */
export async function pause(isStale: () => boolean): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  if (isStale()) throw new StaleError();
}

/** Runs the steps, with a pause whenever they have taken a while. */
export async function runWithPauses<Result>(steps: Steps<Result>, isStale: () => boolean): Promise<Result> {
  for (let since = Date.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (Date.now() - since < SLICE_MS) continue;
    await pause(isStale);
    since = Date.now();
  }
}
