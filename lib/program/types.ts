/** What a caller sees of a contestant's program, and of one run of it. */
import type { Contents } from "./files/run_folder.ts";

/** A program that is ready to run. */
export interface Command {
  readonly argv: readonly string[];
  /** The same interpreter with an empty program. If that fails too, the program is not at fault. */
  readonly emptyArgv?: readonly string[];
  readonly env?: Environment;
}

/** What a report may say of a program, apart from its runs. */
export interface Facts {
  /** The compiler's warnings that a right program seldom gets. */
  readonly warnings?: readonly Diagnostic[];
  /** A header that it includes from the user's folder, and that a judge would not have. */
  readonly header?: string;
  /** Whether it may use a `long` that is shorter here than on the judge. */
  readonly hasShortLong?: boolean;
  /** Whether it uses `%I64d`, which works here and not on the judge. */
  readonly hasI64Format?: boolean;
  /** For a script that runs alone, the command that runs it with the scripts beside it. */
  readonly asCommand?: readonly string[];
  /** Whether it is a command that gets no copy of some file in the current folder. */
  readonly leavesOutFiles?: boolean;
}

/** A command, and what was learnt while it was built. */
export interface Build extends Facts {
  readonly command: Command;
  /** The one file that its folder gets. By default that is the source. */
  readonly script?: string;
  /** Unset if its language offers no checked build. Throws CannotRun if that cannot be made. */
  readonly buildChecked?: () => Promise<CheckedBuild>;
  /** The stack that it has by itself. If this is unset, it has what the system gives it. */
  readonly stackMegabytes?: number;
  /** Whether a garbage collector in it would not know the judge's limit on memory. */
  readonly lacksCollectorLimits?: boolean;
}

/** A source or a command, and the files that go with it. */
export interface Prepared extends Build {
  /** The program, as the user wrote it. */
  readonly name: string;
  readonly contents: Contents;
  /** The files that hold its code, the most readable first. */
  readonly files: readonly string[];
}

/** Changes to the user's environment variables. A value of undefined unsets one. */
export type Environment = Readonly<Record<string, string | undefined>>;

export interface SpawnOptions {
  readonly cwd?: string;
  readonly env: Environment;
  /** The file that is its standard input. */
  readonly inputPath?: string;
}

/** What a checked build can find. */
export type Check = "array overruns" | "overflows" | "uninitialised variables";

/** A second build of a source, which stops at an error where the judge's build goes on. */
export interface CheckedBuild {
  readonly command: Command;
  readonly missing?: MissingChecks;
  /** Call it once after each run. Returns undefined if the checks did not stop that run. */
  readonly stopOf: (run: Run) => Stop | undefined;
  /** If `command` fills uninitialised variables with a pattern, builds one that does not. */
  readonly buildUnfilled?: () => Promise<Command>;
}

/** The checks of a language that its checked build does not make here. */
export interface MissingChecks {
  readonly checks: readonly Check[];
  readonly reason: string;
}

/** Why a checked build stopped, and whose fault that is. */
export type Stop =
  | { readonly kind: "error"; readonly error: Diagnostic }
  /** It ran out of stack or heap. The checks need more of both, so they may be the cause. */
  | { readonly kind: "exhausted"; readonly error: Diagnostic }
  /** It crashed, and nothing shows that the program is at fault. */
  | { readonly kind: "unexplained"; readonly cause: string };

/** A compiler's warning or a checked build's error. */
export interface Diagnostic {
  readonly message: string;
  /** Unset if no line of the source is known. */
  readonly place?: Place;
}

export interface Place {
  readonly file: string;
  readonly line: number;
  /** The text of that line. */
  readonly code: string;
}

/** How a run ended. */
export type Ending = { readonly kind: "success" } | BadEnding;

export type BadEnding =
  | { readonly kind: "crash"; readonly cause: string }
  | { readonly kind: "timeout"; readonly limit: number }
  | { readonly kind: "too much memory"; readonly cause?: string }
  | { readonly kind: "endless output" };

export interface Timing {
  /** Its CPU time, with that of its threads and children. It may be too low, never too high. */
  readonly seconds: number;
  /** How long it would have taken with a core to itself. That includes its sleeping. */
  readonly ownSeconds: number;
  /** Whether CPU time could not be read, so that both are the time from its start to its end. */
  readonly isByClock: boolean;
}

export interface Run extends Timing {
  readonly ending: Ending;
  /** A thread can run out of stack or heap, and the process still exit with 0. */
  readonly threadEnding?: BadEnding;
  /** Its standard output, or the text of its output file. */
  readonly output: string;
  /** Its standard error. The middle of a very long one is left out. */
  readonly stderr: string;
  /** The peak resident memory, if it was measured. It may be too low, never too high. */
  readonly megabytes?: number;
}

/** The files that a program opens by name, in place of its standard streams. */
export interface FileNames {
  readonly input?: string;
  readonly output?: string;
}

/**
 * Runs a program on an input, for at most `seconds` of its own. `needsCpuTime` asks for
 * CPU time where the clock usually serves, and suits only an input that the program has
 * already finished. It may throw CannotRun or Interrupted.
 */
export type Runner = (
  input: string,
  seconds: number,
  needsCpuTime?: boolean,
) => Promise<Run>;

/** No answer is this long, whatever the whitespace around it. */
export const MAX_OUTPUT_BYTES: number = 2 ** 20;
