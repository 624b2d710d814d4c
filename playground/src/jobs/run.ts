import type { JOBS } from "./jobs.ts";

type Jobs = typeof JOBS;

/** To the worker. */
export interface Request {
  readonly id: number;
  readonly name: keyof Jobs;
  readonly args: unknown[];
}

/** From the worker. */
export interface Reply<Result = unknown> {
  readonly id: number;
  readonly result?: Result;
  /** The message of what the job threw. */
  readonly refusal?: string;
}

const worker = new Worker(new URL("../worker.ts", import.meta.url), { type: "module", name: "jobs" });
const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;

worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
  waiting.get(data.id)!(data);
  waiting.delete(data.id);
});

/** Runs a job in the worker. Replies come in the order of their requests. */
export function run<Name extends keyof Jobs>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<Reply<ReturnType<Jobs[Name]>>> {
  worker.postMessage({ id: ++lastId, name, args } satisfies Request);
  return new Promise((resolve) => waiting.set(lastId, resolve as (reply: Reply) => void));
}
