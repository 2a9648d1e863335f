/** Runs the checked build of a source. */
import type {
  CheckedBuild,
  Command,
  MissingChecks,
  Run,
  Runner,
  Stop,
} from "./types.ts";

/** Its runs may throw CannotRun. */
export interface Checker {
  readonly missing?: MissingChecks;
  readonly checked: CheckedRunner;
  /** The same without the pattern in uninitialised variables. Unset if `checked` has none. */
  readonly unfilled?: CheckedRunner;
}

export type CheckedRunner = (
  input: string,
  seconds: number,
) => Promise<CheckedRun>;

export interface CheckedRun extends Run {
  readonly stop?: Stop;
}

export function checkerOf(
  { command, missing, stopOf, buildUnfilled }: CheckedBuild,
  runnerFor: (command: Command) => Runner,
): Checker {
  /** Most programs need no unfilled build, so it is made on first use. */
  function onFirstUse(build: () => Promise<Command>): CheckedRunner {
    let runner: Runner | undefined;
    return async (input, seconds) => {
      runner ??= runnerFor(await build());
      const run = await runner(input, seconds);
      return { ...run, stop: stopOf(run) };
    };
  }

  return {
    missing,
    checked: onFirstUse(() => Promise.resolve(command)),
    unfilled: buildUnfilled && onFirstUse(buildUnfilled),
  };
}
