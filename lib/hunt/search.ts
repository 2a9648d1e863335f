/** Tries inputs until the program fails one, or the time is up. */
import { JUDGE_SECONDS } from "../limits.ts";
import { now } from "../program/clock.ts";
import {
  asFind,
  type Find,
  type Judge,
  type Judgement,
  workIn,
} from "./tester.ts";
import {
  joinedSamples,
  mixedTrials,
  sampleTrials,
  townsIn,
  type Trial,
} from "./inputs.ts";

/** Machines differ, so a right answer is slow only past twice the judge's limit. */
export const SLOW_SECONDS: number = 2 * JUDGE_SECONDS;

/** What a program passed. */
export interface Tally {
  samples: number;
  mixedRoads: number;
  longestMixed: number;
  /** The timeouts that did not come again. */
  strayTimeouts: number;
  slowRuns: number;
  slowest?: { readonly trial: Trial; readonly seconds: number };
  /** The most that any run was seen to use. */
  megabytes?: number;
}

/** Tries every sample, and then `mixed` roads for so many seconds. */
export async function search(
  judge: Judge,
  seconds: number,
  onTooSlow: (tally: Tally) => void,
): Promise<Find | Tally> {
  const tally: Tally = {
    samples: 0,
    mixedRoads: 0,
    longestMixed: 0,
    strayTimeouts: 0,
    slowRuns: 0,
  };
  for (const trial of trialsInOrder(judge.rules.multi, seconds, tally)) {
    let isFirstSlowRun: boolean;
    do {
      const judgement = await judge.attempt(trial.roads, trial.source);
      if (!judgement) return tally;
      if (judgement.fault) return asFind(judgement, trial)!;
      const wasTooSlow = isTooSlow(tally);
      record(judgement, trial, tally);
      if (isTooSlow(tally) && !wasTooSlow) onTooSlow(tally);
      isFirstSlowRun = isSlow(judgement) && tally.slowRuns === 1;
    } while (isFirstSlowRun);
  }
  return tally;
}

/** One slow run may be the machine's fault. */
export function isTooSlow({ slowRuns }: Tally): boolean {
  return slowRuns > 1;
}

/** Several long cases in one input get the time of each. */
function isSlow({ roads, run }: Judgement): boolean {
  return run.seconds > SLOW_SECONDS * Math.max(1, workIn(roads));
}

function record(judgement: Judgement, trial: Trial, tally: Tally): void {
  const { seconds, megabytes } = judgement.run;
  tally.strayTimeouts += judgement.failures;
  if (isSlow(judgement)) tally.slowRuns++;
  if (!tally.slowest || seconds > tally.slowest.seconds) {
    tally.slowest = { trial, seconds };
  }
  if (megabytes) tally.megabytes = Math.max(tally.megabytes ?? 0, megabytes);
}

/** Counts each trial once the caller comes back for the next. */
function* trialsInOrder(
  multi: boolean,
  seconds: number,
  tally: Tally,
): Generator<Trial, void> {
  const samples = sampleTrials();
  yield* samples;
  tally.samples = samples.length;
  if (multi) yield* joinedSamples(samples);
  const end = now() + seconds;
  for (const trial of mixedTrials(multi)) {
    if (now() >= end) return;
    yield trial;
    tally.mixedRoads += trial.roads.length;
    tally.longestMixed = Math.max(tally.longestMixed, townsIn(trial));
  }
}
