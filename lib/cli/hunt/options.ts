/** The hunt's arguments, checked. */
import type { FileNames } from "../../hunt/explain.ts";
import type { Rules } from "../../hunt/judge.ts";
import { quote } from "../../text/wording.ts";
import { type Arguments, usageError } from "../command.ts";

export interface Options extends Rules {
  /** The program and its arguments. */
  readonly commandLine: readonly string[];
  /** How long to search after the samples. */
  readonly seconds: number;
  readonly files: FileNames;
}

export function optionsOf({ files: commandLine, flags }: Arguments): Options {
  if (commandLine.length === 0) {
    throw usageError("hunt needs a program, as in: jebola hunt mine.cpp");
  }
  if (flags.in !== undefined && flags.in === flags.out) {
    throw usageError("--in and --out need different names");
  }
  return {
    commandLine,
    multi: "multi" in flags,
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
