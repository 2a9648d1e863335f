/** Makes the checked build of a source, and runs it. */
import type {
  CheckedBuild,
  Command,
  MissingChecks,
  Run,
  Runner,
  Stop,
} from "./types.ts";

/** All of its runs are trial runs, and may throw CannotRun. */
export interface Checker {
  readonly missing?: MissingChecks;
  readonly checked: CheckedRunner;
  /** The same without the pattern in uninitialised variables. Unset if `checked` has none. */
  readonly unfilled?: CheckedRunner;
  /** The judged build, among the same files as those two. */
  readonly judged: Runner;
}

export type CheckedRunner = (
  input: string,
  seconds: number,
) => Promise<CheckedRun>;

export interface CheckedRun extends Run {
  readonly stop?: Stop;
}

/** `runnerFor` gets the name of a build, so that each can have its own files. */
export function checkerOf(
  { command, missing, stopOf, buildUnfilled }: CheckedBuild,
  judged: Command,
  runnerFor: (command: Command, name: string) => Runner,
): Checker {
  /** Most programs need only one of the three, so each is set up on first use. */
  function onFirstUse(
    name: string,
    build: () => Command | Promise<Command>,
  ): Runner {
    let runner: Promise<Runner> | undefined;
    return async (input, seconds) => {
      runner ??= Promise.resolve(build()).then((it) => runnerFor(it, name));
      return (await runner)(input, seconds);
    };
  }

  function withStop(runner: Runner): CheckedRunner {
    return async (input, seconds) => {
      const run = await runner(input, seconds);
      return { ...run, stop: stopOf(run) };
    };
  }

  return {
    missing,
    checked: withStop(onFirstUse("checked", () => command)),
    unfilled: buildUnfilled && withStop(onFirstUse("unfilled", buildUnfilled)),
    judged: onFirstUse("judged", () => judged),
  };
}
