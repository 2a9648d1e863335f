import type { SetUp } from "../set_up/probes.ts";

/** The user's command with some flags changed, ready to paste into a shell. */
export interface Commands {
  readonly forSetUp: (setUp: SetUp) => string;
  readonly forSubtask: (subtask: number) => string;
  /** Runs the program in the user's own folder. Unset if it already does. */
  readonly inUsersFolder?: string;
}
