/** Tries inputs until the program fails one, or the time is up. */
import { SUBTASK_TOWNS } from "../limits.ts";
import { ignoring, Interrupted } from "../program/errors.ts";
import {
  mixedInputs,
  requiredInputs,
  type TestInput,
  townsIn,
  townsOfSubtask,
} from "./inputs.ts";
import { subtasksBelow } from "./score.ts";
import {
  asCounterexample,
  type Counterexample,
  type Tester,
} from "./tester.ts";

/** How far a search has come with no failure. */
export interface Progress {
  samples: number;
  mixedRoads: number;
  longestMixed: number;
  /** How many subtasks have had every input that they require. */
  subtasks: number;
  wasInterrupted: boolean;
}

interface SearchOptions {
  /** How long to try `mixed` roads after the samples, by the clock `now`. */
  readonly seconds: number;
  readonly now: () => number;
  /** Called once, as soon as the results show that the program loses points on time. */
  readonly onTooSlow: () => void;
  readonly onSamplesPassed: () => void;
}

/** Throws Interrupted only if no input has been passed. */
export async function search(
  tester: Tester,
  options: SearchOptions,
): Promise<Counterexample | Progress> {
  const { results } = tester;
  const progress: Progress = {
    samples: 0,
    mixedRoads: 0,
    longestMixed: 0,
    subtasks: 0,
    wasInterrupted: false,
  };
  for (const input of inputsInOrder(tester, options, progress)) {
    const wasTooSlow = results.shortestTooSlow !== undefined;
    const tested = await tester.test(input, input.source)
      .catch(ignoring(Interrupted));
    if (!tested && progress.samples === 0) throw new Interrupted();
    if (!tested) return { ...progress, wasInterrupted: true };
    if (tested.fault) return asCounterexample(tested, input)!;
    if (results.shortestTooSlow && !wasTooSlow) options.onTooSlow();
  }
  return progress;
}

/** Counts an input in `progress` when the caller asks for the next, so once it has passed. */
function* inputsInOrder(
  { rules: { multi, subtask } }: Tester,
  { seconds, now, onSamplesPassed }: SearchOptions,
  progress: Progress,
): Generator<TestInput, void> {
  for (const input of requiredInputs(multi, subtask)) {
    progress.subtasks = subtasksBelow(townsIn(input));
    yield input;
    if (input.roads.length === 1) progress.samples++;
  }
  progress.subtasks = subtask ?? SUBTASK_TOWNS.length;
  onSamplesPassed();

  const end = now() + seconds;
  for (const input of mixedInputs(multi, townsOfSubtask(subtask))) {
    if (now() >= end) return;
    yield input;
    progress.mixedRoads += input.roads.length;
    progress.longestMixed = Math.max(progress.longestMixed, townsIn(input));
  }
}
