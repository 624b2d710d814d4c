import { JOBS } from "./jobs.ts";
import type { Reply, Request } from "./run.ts";

addEventListener("message", ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    postMessage({ id, result: (JOBS[name] as (...all: unknown[]) => unknown)(...args) } satisfies Reply);
  } catch (error) {
    postMessage({ id, refusal: (error as Error).message } satisfies Reply);
  }
});
