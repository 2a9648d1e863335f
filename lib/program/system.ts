/**
 * What differs between operating systems. This file has the facts, and
 * process/launcher.ts chooses the code that starts and kills a program.
 */

interface System {
  /** Whose rules apply when a program is found and started, and a command is quoted. */
  readonly shell: "sh" | "cmd";
  /** Whether /proc shows each process's memory, CPU time and environment. */
  readonly hasProc: boolean;
  /** What a compiler adds to the name of its output. */
  readonly executableSuffix: string;
  /** The extensions that make a file executable, in the order in which they are tried. */
  readonly programExtensions: readonly string[];
  /** The variable that names the temporary folder. */
  readonly temporaryVariable: string;
  /** A locale that is always installed, and has English messages. */
  readonly plainLocale: string;
  /** The signals that end a hunt. */
  readonly interrupts: readonly Deno.Signal[];
}

const LINUX: System = {
  shell: "sh",
  hasProc: true,
  executableSuffix: "",
  programExtensions: [],
  temporaryVariable: "TMPDIR",
  plainLocale: "C.UTF-8",
  interrupts: [
    "SIGINT",
    "SIGTERM",
    "SIGHUP",
    "SIGQUIT",
    "SIGALRM",
    "SIGUSR1",
    "SIGUSR2",
  ],
};

const OTHER_UNIX: System = { ...LINUX, hasProc: false, plainLocale: "C" };

const WINDOWS: System = {
  shell: "cmd",
  hasProc: false,
  executableSuffix: ".exe",
  programExtensions: [".com", ".exe", ".bat", ".cmd"],
  temporaryVariable: "TMP",
  plainLocale: "C",
  interrupts: ["SIGINT", "SIGBREAK"],
};

const SYSTEMS: Readonly<Record<string, System>> = {
  linux: LINUX,
  windows: WINDOWS,
};

export const SYSTEM: System = SYSTEMS[Deno.build.os] ?? OTHER_UNIX;
