// A pattern such as `^(a+)*$` can backtrack for years. This finds such a match, and goes on without it.
import type { MatchGuard } from "@nice-data/core/internal";

/** Runs a function, and stops it after some milliseconds. Gives nothing if it had to. */
export type TimeLimit = <Result>(run: () => Result, milliseconds: number) => { result: Result } | undefined;

/** A match that was given up. It counts as a failure, since a pattern backtracks longest on text that it refuses. */
export interface SlowMatch {
  readonly keyword: "pattern" | "format";
  readonly source: string;
  readonly text: string;
}

/** Milliseconds. After each match that is given up, the next one gets half as long. */
const FIRST_LIMIT = 400;
const LEAST_LIMIT = 50;
/** Only matches that take this long count against a pattern, so that a large file is not blamed on one. */
const SLOW_MATCH = 2;
/** After this many texts, a pattern is not tried on the rest of the document. */
const MAX_TEXTS = 3;
/** After this many in all, no pattern is, so that the answer comes within two seconds. */
const MAX_GIVEN_UP = 12;

/** What the slow matches of one pattern have cost in the current attempt. */
interface Meter extends SlowMatch {
  /** The text of the most recent slow match. */
  text: string;
  time: number;
}

/**
 * Watches the matches of one schema. A timer for each match would cost far more than the match, so
 * the whole job runs under one, and starts again whenever that runs out.
 */
export class MatchWatch {
  private readonly meters = new Map<string, Meter>();
  private givenUp: readonly SlowMatch[] = [];
  private current: Meter | undefined = undefined;
  private currentText = "";
  private startedAt = 0;

  constructor(private readonly timeLimit: TimeLimit | undefined) {}

  /** The linker wraps each pattern and format test in this, so that the test is timed and can be skipped. */
  readonly guard: MatchGuard = (test, keyword, source) => {
    if (!this.timeLimit) return test;
    const meter = this.meters.get(keyword + source) ?? { keyword, source, text: "", time: 0 };
    this.meters.set(keyword + source, meter);
    return (text) => {
      const assumed = this.givenUp.length > 0 ? this.assumedVerdict(meter, text) : undefined;
      if (assumed !== undefined) return assumed;
      this.currentText = text;
      this.startedAt = Date.now();
      this.current = meter;
      const isMatch = test(text);
      this.endMatch();
      return isMatch;
    };
  };

  /** Runs a job that can be started again. The matches that it had to give up are added to `givenUp`. */
  run<Result>(givenUp: SlowMatch[], job: (isRestart: boolean) => Result): Result {
    if (!this.timeLimit || this.meters.size === 0) return job(false);
    this.givenUp = givenUp;
    for (let limit = FIRST_LIMIT, isRestart = false; ; isRestart = true) {
      for (const meter of this.meters.values()) meter.time = 0;
      const done = this.timeLimit(() => job(isRestart), limit);
      this.endMatch();
      if (done) return done.result;
      const meters = [...this.meters.values()].sort((a, b) => b.time - a.time);
      if (meters.reduce((sum, { time }) => sum + time, 0) > limit / 2) {
        const culprit = meters[0]!;
        givenUp.push({ keyword: culprit.keyword, source: culprit.source, text: culprit.text });
        limit = Math.max(limit / 2, LEAST_LIMIT);
      } else limit *= 3;
    }
  }

  private endMatch(): void {
    const { current } = this;
    const time = Date.now() - this.startedAt;
    if (current && time >= SLOW_MATCH) {
      current.time += time;
      current.text = this.currentText;
    }
    this.current = undefined;
  }

  /** Nothing if the match is to be tried. Texts that a pattern is no longer tried on pass. */
  private assumedVerdict({ keyword, source }: Meter, text: string): boolean | undefined {
    const own = this.givenUp.filter((match) => match.keyword === keyword && match.source === source);
    if (own.some((match) => match.text === text)) return false;
    return own.length >= MAX_TEXTS || this.givenUp.length >= MAX_GIVEN_UP ? true : undefined;
  }
}
