/** Tries inputs until the program fails one, or the time is up. */
import { type Find, isFind, type Judge, now } from "./judge.ts";
import {
  joinedSamples,
  mixedTrials,
  sampleTrials,
  townsIn,
  type Trial,
} from "./trials.ts";

/** A find, and the trial that it comes from. */
export interface Lead {
  readonly find: Find;
  readonly origin: Trial;
}

/** What a program passed. */
export interface Tally {
  samples: number;
  mixedRoads: number;
  longestMixed: number;
  slowest?: { readonly trial: Trial; readonly seconds: number };
}

/** Tries every sample, and then `mixed` roads for so many seconds. */
export async function search(
  judge: Judge,
  seconds: number,
): Promise<Lead | Tally> {
  const tally: Tally = { samples: 0, mixedRoads: 0, longestMixed: 0 };
  for (const trial of trialsInOrder(judge.rules.multi, seconds, tally)) {
    const result = await judge.attempt(trial.roads, trial.source);
    if (!result) break;
    if (isFind(result)) return { find: result, origin: trial };
    if (!tally.slowest || result.run.seconds > tally.slowest.seconds) {
      tally.slowest = { trial, seconds: result.run.seconds };
    }
  }
  return tally;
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
