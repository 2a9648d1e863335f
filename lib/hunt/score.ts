/** Which of the contest's subtasks a program has passed. */
import { JUDGE_SECONDS, SUBTASK_TOWNS } from "../limits.ts";
import { townsIn } from "./inputs.ts";
import { type TestResult, tookOver } from "./tester.ts";

export interface Score {
  /** Subtasks 1 to this one were passed. */
  readonly subtask: number;
  /** How many inputs that fit it were run. */
  readonly inputs: number;
}

/**
 * A subtask is lost by one failure on an input that fits it, or by two runs over the
 * judge's time limit, since one may be the machine's fault. The samples are run from
 * the shortest up, so once a subtask is lost, those of all smaller ones have been run.
 */
export class Scoreboard {
  /** For each subtask, the counts of the results that fit it. */
  readonly #counts = SUBTASK_TOWNS.map(() => ({
    inputs: 0,
    failures: 0,
    slowRuns: 0,
  }));

  record(result: TestResult): void {
    const isSlow = result.failures > 0 || tookOver(JUDGE_SECONDS, result);
    this.#counts.forEach((counts, at) => {
      if (townsIn(result) > SUBTASK_TOWNS[at]) return;
      counts.inputs++;
      if (result.fault) counts.failures++;
      else if (isSlow) counts.slowRuns++;
    });
  }

  /** Undefined if the first subtask is lost, or if none is. */
  get score(): Score | undefined {
    const passed = this.#counts
      .findIndex(({ failures, slowRuns }) => failures > 0 || slowRuns > 1);
    if (passed < 1) return undefined;
    return { subtask: passed, inputs: this.#counts[passed - 1].inputs };
  }
}
