// Cleans up when the process ends early.
import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const cleanUps = new Set<() => void>();

function cleanUpAll(): void {
  for (const cleanUp of cleanUps) cleanUp();
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that listens too decides for itself whether to end.
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  listen("off");
  process.kill(process.pid, signal);
}

function listen(method: "prependListener" | "off"): void {
  const emitter: NodeJS.EventEmitter = process;
  emitter[method]("exit", cleanUpAll);
  for (const signal of SIGNALS) emitter[method](signal, onSignal);
}

/** Waits until the signals that came during synchronous work have been handled. */
export async function letSignalsIn(): Promise<void> {
  // Signals arrive in the event loop's poll phase. It takes two turns to be sure that one has passed.
  await setImmediate();
  await setImmediate();
}

/** Runs `action`, and then `cleanUp`: also if the process exits or is interrupted first. */
export async function withCleanUp<Result>(
  action: () => Promise<Result>,
  cleanUp: () => void,
): Promise<Result> {
  if (cleanUps.add(cleanUp).size === 1) listen("prependListener");
  try {
    return await action();
  } finally {
    cleanUp();
    // A signal that is still waiting would be lost with the listener.
    await letSignalsIn();
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) listen("off");
  }
}
