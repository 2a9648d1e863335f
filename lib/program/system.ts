/**
 * What differs between operating systems. This file has the facts, and
 * process/launcher.ts chooses the code that starts and kills a program.
 */
import { JUDGE_MEGABYTES } from "../limits.ts";

export interface System {
  /** Whose rules apply when a program is found and started, and a command is quoted. */
  readonly shell: "sh" | "cmd";
  /** Whether a path may have backslashes between its folders, and a drive before them. */
  readonly hasDrives: boolean;
  /** Whether /proc shows each process's memory and environment. */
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
  /** The names under which Python 3 may be installed. */
  readonly pythons: readonly string[];
  /** The flags that make each compiler build a program as a judge's Linux would. */
  readonly flags: Readonly<Record<Compiler, readonly string[]>>;
  /** The stack that those flags build into a program. Unset if the system gives it one. */
  readonly stackMegabytes: Readonly<Partial<Record<Compiler, number>>>;
  /** The size of C's `long`. */
  readonly longBits: number;
  /** Whether `printf` and `scanf` take `%I64d` for a 64-bit integer. */
  readonly knowsI64Format: boolean;
  /** Whether C has `getchar_unlocked` and the like. */
  readonly hasUnlockedIo: boolean;
}

type Compiler = "gcc" | "fpc" | "rustc" | "rustc for MSVC";

const STACK_BYTES = JUDGE_MEGABYTES * 2 ** 20;

const LINUX: System = {
  shell: "sh",
  hasDrives: false,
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
  pythons: ["python3"],
  flags: { "gcc": [], "fpc": [], "rustc": [], "rustc for MSVC": [] },
  stackMegabytes: {},
  longBits: 64,
  knowsI64Format: false,
  hasUnlockedIo: true,
};

const OTHER_UNIX: System = { ...LINUX, hasProc: false, plainLocale: "C" };

/** Apple's linker reads the size as hexadecimal. 512 MB is the most that it allows. */
const MACOS_STACK = `0x${STACK_BYTES.toString(16)}`;

const MACOS: System = {
  ...OTHER_UNIX,
  flags: {
    "gcc": [`-Wl,-stack_size,${MACOS_STACK}`],
    "fpc": ["-k-stack_size", `-k${MACOS_STACK}`],
    "rustc": [`-Clink-arg=-Wl,-stack_size,${MACOS_STACK}`],
    "rustc for MSVC": [],
  },
  stackMegabytes: {
    gcc: JUDGE_MEGABYTES,
    fpc: JUDGE_MEGABYTES,
    rustc: JUDGE_MEGABYTES,
  },
};

/** The most that fpc's -Cs accepts: just under 64 MB. */
const FPC_STACK_BYTES = 67107839;

const WINDOWS: System = {
  shell: "cmd",
  hasDrives: true,
  hasProc: false,
  executableSuffix: ".exe",
  programExtensions: [".com", ".exe", ".bat", ".cmd"],
  temporaryVariable: "TMP",
  plainLocale: "C",
  interrupts: ["SIGINT", "SIGBREAK"],
  // The first two may be the Microsoft Store's placeholder, which only fails.
  pythons: ["python3", "python", "py"],
  flags: {
    "gcc": [
      `-Wl,--stack,${STACK_BYTES}`,
      "-D__USE_MINGW_ANSI_STDIO=1", // or an old MinGW's printf lacks formats such as %Lf
      "-static", // or another libstdc++-6.dll on the PATH may be loaded
    ],
    "fpc": [`-Cs${FPC_STACK_BYTES}`],
    "rustc": [`-Clink-arg=-Wl,--stack,${STACK_BYTES}`],
    "rustc for MSVC": [`-Clink-arg=/STACK:${STACK_BYTES}`],
  },
  stackMegabytes: {
    gcc: JUDGE_MEGABYTES,
    fpc: FPC_STACK_BYTES / 2 ** 20,
    rustc: JUDGE_MEGABYTES,
  },
  longBits: 32,
  knowsI64Format: true,
  hasUnlockedIo: false,
};

export const SYSTEMS: Readonly<Record<string, System>> = {
  linux: LINUX,
  darwin: MACOS,
  windows: WINDOWS,
};

export const SYSTEM: System = SYSTEMS[Deno.build.os] ?? OTHER_UNIX;
