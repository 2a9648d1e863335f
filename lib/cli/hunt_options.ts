/** The hunt's flags and help, and the checks of its arguments. */
import { dirname } from "../program/node.ts";
import type { Settings } from "../hunt/hunt.ts";
import { SUBTASK_TOWNS } from "../limits.ts";
import { isExecutable } from "../program/files/file_system.ts";
import { LANGUAGES } from "../program/languages/languages.ts";
import { isSource } from "../program/source.ts";
import { quote } from "../text/wording.ts";
import {
  type Arguments,
  BAD_USAGE,
  Failure,
  type Subcommand,
  UsageError,
} from "./subcommand.ts";
import { wholeFlag } from "./whole_flag.ts";

export const HUNT_HELP: Subcommand["help"] = {
  above: `\
Usage: jebola hunt [FLAGS] PROGRAM [ARGUMENT...]

Runs your solution as a judge would, and prints a small input that it fails.
Flags go before PROGRAM, which is a command, or a source file in one of these:
${LANGUAGES.map(({ name }) => name).join(", ")}.`,
  below: `\
Examples:
  jebola hunt mine.cpp > bad.in
  jebola hunt --seconds 60 ./mine
  jebola hunt pypy3 mine.py
  jebola hunt --subtask 1 brute.cpp
  jebola hunt --multi --in ebola.in --out ebola.out mine.cpp

Exit status: 0 no counterexample, 1 a counterexample, 2 bad usage or a program
that does not compile or start, 130 interrupted before a counterexample.`,
};

/** An advised command has them in this order. */
export const HUNT_FLAGS: Subcommand["flags"] = {
  multi: { help: "the program reads cases up to a lone 0" },
  in: { value: "NAME", help: "the program reads a file of this name" },
  out: {
    value: "NAME",
    help: "the program writes its answer to a file of this name",
  },
  subtask: {
    value: "K",
    help: "try only subtask 1, 2, 3 or 4: N <= 10, 20, 60 or 3000",
  },
  seconds: {
    value: "S",
    help: "how long to try random roads after the samples (10)",
  },
  timeout: {
    value: "S",
    help: "the limit of one run (3, rising to 15 at 3000 towns)",
  },
};

/** The arguments that look like programs to hunt, and not like files that the first needs. */
export function otherPrograms([first, ...args]: readonly string[]): string[] {
  const isProgram = (path: string): boolean =>
    isSource(path) || isExecutable(path);
  const isFirstSource = isSource(first);
  if (!isFirstSource && !isExecutable(first)) return [];
  return args.filter((path) =>
    dirname(path) === dirname(first)
      ? isProgram(path)
      : isFirstSource && isSource(path)
  );
}

export function settingsOf({ operands: argv, flags }: Arguments): Settings {
  if (argv.length === 0) {
    throw new UsageError("hunt needs a program, as in: jebola hunt mine.cpp");
  }
  // A shell turns `class/*` into many words, and the first program could overwrite the others.
  const sources = [argv[0], ...otherPrograms(argv)].filter(isSource);
  if (sources.length > 1) {
    throw new Failure(
      BAD_USAGE,
      `hunt takes one source, and got ${sources.length}; to grade a folder, ` +
        'hunt each in a loop, as in "The score" in docs/hunt.md',
    );
  }
  if (flags.in !== undefined && flags.in === flags.out) {
    throw new UsageError("--in and --out need different names");
  }
  return {
    multi: "multi" in flags,
    subtask: flags.subtask === undefined
      ? undefined
      : wholeFlag("subtask", flags.subtask, 1, SUBTASK_TOWNS.length),
    seconds: duration("seconds", flags.seconds, 0) ?? 10,
    timeout: duration("timeout", flags.timeout, 0.001),
    files: {
      input: plainName("in", flags.in),
      output: plainName("out", flags.out),
    },
  };
}

function duration(
  flag: string,
  text: string | undefined,
  least: number,
): number | undefined {
  if (text === undefined) return undefined;
  const seconds = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  if (seconds >= least && seconds <= 1e6) return seconds;
  throw new UsageError(
    `--${flag} is ${quote(text)}: expected ${least} to 1000000 seconds`,
  );
}

function plainName(flag: string, name?: string): string | undefined {
  if (name === undefined || !/[/\\]|^\.\.?$/.test(name)) return name;
  throw new UsageError(
    `--${flag} is ${quote(name)}: expected a plain file name, with no folder`,
  );
}
