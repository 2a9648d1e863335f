/** The hunt's arguments. */
import { dirname } from "node:path";
import type { Settings } from "../hunt/hunt.ts";
import { SUBTASK_TOWNS } from "../limits.ts";
import { fileInfo, isExecutable } from "../program/files/file_system.ts";
import { languageOf } from "../program/languages/languages.ts";
import { isSource } from "../program/source.ts";
import { quote } from "../text/wording.ts";
import {
  type Arguments,
  BAD_USAGE,
  Failure,
  usageError,
} from "./subcommand.ts";
import { wholeFlag } from "./whole_flag.ts";

/** The hunt's flags, in the order in which they are written. */
export const HUNT_FLAGS: readonly string[] = [
  "multi",
  "in",
  "out",
  "subtask",
  "seconds",
  "timeout",
];

/** Whether a file named hunt, and the words after it, are inputs to solve. */
export function areInputs(hunt: string, [next]: readonly string[]): boolean {
  if (!fileInfo(hunt)) return false;
  if (next === undefined || next === "-") return true;
  return fileInfo(next) !== undefined && !isExecutable(next) &&
    !languageOf(next);
}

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
    throw usageError("hunt needs a program, as in: jebola hunt mine.cpp");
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
    throw usageError("--in and --out need different names");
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

/** The arguments as they were probably meant: with the hunt's flags before the program. */
export function asMeant(
  { operands: [program, ...args], flags }: Arguments,
): Arguments {
  const meant = { ...flags };
  const kept = [program];
  for (let at = 0; at < args.length; at++) {
    const [, name, attached] = /^--(\w+)(?:=(.+))?$/s.exec(args[at]) ?? [];
    const isSwitch = name === "multi";
    const value = isSwitch ? "" : attached ?? args[at + 1];
    if (!HUNT_FLAGS.includes(name) || name in flags || value === undefined) {
      kept.push(args[at]);
      continue;
    }
    meant[name] = value;
    if (!isSwitch && attached === undefined) at++;
  }
  return { operands: kept, flags: meant };
}

function duration(
  flag: string,
  text: string | undefined,
  least: number,
): number | undefined {
  if (text === undefined) return undefined;
  const seconds = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  if (seconds >= least && seconds <= 1e6) return seconds;
  throw usageError(
    `--${flag} is ${quote(text)}: expected ${least} to 1000000 seconds`,
  );
}

function plainName(flag: string, name?: string): string | undefined {
  if (name === undefined || !/[/\\]|^\.\.?$/.test(name)) return name;
  throw usageError(
    `--${flag} is ${quote(name)}: expected a plain file name, with no folder`,
  );
}
