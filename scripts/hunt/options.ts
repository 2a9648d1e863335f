/** The hunt's own flags, which end where the program's command begins. */
import { parseArgs } from "node:util";

export const USAGE = `\
Usage: deno task hunt [--seconds S] [--timeout S] [--multi] PROGRAM [ARGUMENT...]

Prints a small input that the program gets wrong.

  --seconds S   how long to try random roads after the samples; by default, 10
  --timeout S   the limit of one run; by default 3, rising to 15 at 3000 towns
  --multi       end each input with a 0, as the older edition does

Exit status: 1 for a find, 0 for none, 2 for bad usage.`;

export interface Options {
  readonly command: readonly string[];
  readonly seconds: number;
  readonly timeout?: number;
  readonly multi: boolean;
  readonly help: boolean;
}

const options = {
  seconds: { type: "string" },
  timeout: { type: "string" },
  multi: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

export function parseOptions(args: string[]): Options {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const start = tokens.find(({ kind }) => kind === "positional")?.index ??
    args.length;
  const { values } = parseArgs({ args: args.slice(0, start), options });
  const { seconds = "10", timeout, multi = false, help = false } = values;
  if (start === args.length && !help) throw new Error("no program is named");
  return {
    command: args.slice(start),
    seconds: duration("seconds", seconds, 0),
    timeout: timeout === undefined
      ? undefined
      : duration("timeout", timeout, 0.001),
    multi,
    help,
  };
}

function duration(name: string, text: string, least: number): number {
  const seconds = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  if (seconds >= least && seconds <= 1e6) return seconds;
  throw new Error(
    `--${name} is "${text}": expected ${least} to 1000000 seconds`,
  );
}
