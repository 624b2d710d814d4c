/** One thing to time. It gives its result, so that no engine can skip the work. */
export type Task = () => unknown;

const WARM_UP_MS = 500;
/** A turn is long enough to pay for its own garbage. */
const TURN_MS = 150;

let consumed = 0;

/** Reading a character makes the engine flatten a string that was built in pieces. */
function consume(result: unknown): void {
  consumed += typeof result === "string" ? result.charCodeAt(result.length >> 1) : result ? 1 : 0;
}

/** A function of its own, so that one call's result is not kept alive through the next. */
function runOnce(task: Task): Promise<void> | undefined {
  const result = task();
  return result instanceof Promise ? result.then(consume) : void consume(result);
}

async function timePerCall(task: Task, duration: number): Promise<number> {
  const start = performance.now();
  let calls = 0;
  do {
    const pending = runOnce(task);
    if (pending) await pending;
    calls++;
  } while (performance.now() - start < duration);
  return (performance.now() - start) / calls;
}

/** Runs the tasks in turns, and gives the median milliseconds for a call of each. */
export async function race(tasks: readonly Task[], turns: number): Promise<number[]> {
  for (const task of tasks) await timePerCall(task, WARM_UP_MS);
  const times = tasks.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, task] of tasks.entries()) times[index]!.push(await timePerCall(task, TURN_MS));
  }
  if (consumed === 0) throw new Error("The tasks gave no results.");
  return times.map(median);
}

/** The middle value. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** A time, to three digits. */
export function milliseconds(time: number): string {
  return `${Number(time.toPrecision(3))} ms`;
}

/** Prints a row of a Markdown table. */
export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Prints the head of a Markdown table. */
export function heading(...titles: string[]): void {
  console.log();
  row(...titles);
  row(...titles.map(() => "---"));
}

/** The bytes of heap that the result of `make` keeps alive. Needs `--expose-gc`. */
export function retainedBy(make: () => unknown): number {
  const heap = (): number => {
    globalThis.gc!();
    return process.memoryUsage().heapUsed;
  };
  const before = heap();
  const result = make();
  const after = heap();
  consume(result);
  return after - before;
}
