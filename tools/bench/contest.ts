import { heading, milliseconds, race, row, type Task } from "./timing.ts";

/** What we are measured against. */
export interface Peer {
  readonly name: string;
  readonly task: Task;
  /** The most that our time may be, as a share of the peer's. */
  readonly atMost?: number | undefined;
}

/** One job, done by us and by the peers. */
export interface Contest {
  readonly name: string;
  readonly ours: Task;
  readonly peers: readonly Peer[];
  /** Throws unless all sides get the same value. */
  readonly verify: (ours: unknown, ...theirs: unknown[]) => void;
  readonly turns?: number;
}

/** True if the command line asks for a row with this name. */
export function isWanted(name: string): boolean {
  return name.includes(process.argv[2] ?? "");
}

/** Starts a table of results. */
export function startTable(title: string): void {
  console.log(`\n${title}`);
  heading("Ours", "", "Against", "", "Our share", "As fast", "At most");
}

/** Prints one result. A missed floor fails the run. */
export function printResult(
  [name, ours]: [string, number],
  [peer, theirs]: [string, number],
  atMost: number | undefined,
  spell = milliseconds,
): void {
  const ratio = (value: number): string => `${Number(value.toPrecision(3))}×`;
  const isMissed = atMost !== undefined && ours / theirs > atMost;
  if (isMissed) process.exitCode = 1;
  const verdict = atMost === undefined ? "" : ratio(atMost) + (isMissed ? ", NOT MET" : "");
  row(name, spell(ours), peer, spell(theirs), ratio(ours / theirs), ratio(theirs / ours), verdict);
}

/** Runs the contests that are wanted, as one table. */
export async function runContests(title: string, contests: readonly Contest[]): Promise<void> {
  const wanted = contests.filter(({ name }) => isWanted(name));
  if (wanted.length > 0) startTable(title);
  for (const { name, ours, peers, verify, turns = 15 } of wanted) {
    const tasks = [ours, ...peers.map(({ task }) => task)];
    verify(...((await Promise.all(tasks.map((task) => task()))) as [unknown]));
    const [time, ...peerTimes] = await race(tasks, turns);
    for (const [at, peer] of peers.entries())
      printResult([name, time!], [peer.name, peerTimes[at]!], peer.atMost);
  }
}
