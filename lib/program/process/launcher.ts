/** Finds, starts and kills a program. Unix and Windows each have their own code for that. */
import { SYSTEM } from "../system.ts";
import type { SpawnOptions } from "../types.ts";
import type { Child } from "./child.ts";
import * as unixKill from "./unix/kill.ts";
import * as unixSpawn from "./unix/spawn.ts";
import * as windows from "./windows.ts";

interface Launcher {
  /** The path or name that starts what the shell would start for a command's first word. */
  findProgram(word: string): string;
  /** Whether a bare name is a command. */
  isOnPath(name: string): boolean;
  /** The value of one of the user's variables. It is "" if that is unset. */
  usersValueOf(name: string): string;
  /** The stack that a program gets as it starts, unless one is built into it. */
  stackMegabytes(): number;
  spawn(
    argv: readonly string[],
    options: SpawnOptions,
  ): Promise<Deno.ChildProcess>;
  /** Kills a child, and the processes that it has started. */
  kill(child: Child, marker: string): Promise<void>;
  /** Kills any process with this marker. Returns false if the search for them is broken. */
  killMarked(marker: string): Promise<boolean>;
}

export const launcher: Launcher = SYSTEM.shell === "cmd"
  ? windows
  : { ...unixSpawn, ...unixKill };
