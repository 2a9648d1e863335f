// This is @std/cli. A program run from a URL has no import map, so the full
// specifier stands here; docs/development.md says how to take it from JSR.
// deno-lint-ignore no-import-prefix
import { parseArgs } from "npm:deno-std@1.4.0/cli/parse_args.js";
import { quote } from "../text/wording.ts";
import { type Arguments, type Subcommand, UsageError } from "./subcommand.ts";

/** Separates a command's flags from its operands. Every command takes --help and --version. */
export function parse(
  args: readonly string[],
  command: Pick<Subcommand, "flags" | "operands">,
): Arguments {
  const names = Object.keys(command.flags);
  const withValue = names.filter((name) => command.flags[name].value);
  const switches = [
    "help",
    "version",
    ...names.filter((name) => !withValue.includes(name)),
  ];
  const stopEarly = command.operands === "a program";
  const end = args.includes("--") ? args.indexOf("--") : args.length;

  // Left to itself, parseArgs makes a number of the file 007, and a value of the file true.
  const operands: string[] = [];
  const words = args.slice(0, end)
    .map((word) =>
      switches.some((name) => word === `--${name}`) ? `${word}=true` : word
    );
  const parsed: Record<string, unknown> & { _: unknown[] } = parseArgs(words, {
    boolean: switches,
    string: withValue,
    alias: { h: "help", V: "version" },
    stopEarly,
    unknown(word: string, flag?: string): boolean {
      if (flag !== undefined) throw unknownFlag(word);
      operands.push(word);
      return false;
    },
  });

  const flags: Record<string, string> = {};
  for (const name of switches) if (parsed[name]) flags[name] = "";
  for (const name of withValue) {
    if (parsed[name] === "") throw new UsageError(`--${name} needs a value`);
    if (parsed[name] !== undefined) flags[name] = String(parsed[name]);
  }
  // A program gets its arguments unchanged, and any -- among them too.
  if (stopEarly && operands.length > 0) {
    return { operands: args.slice(end - parsed._.length - 1), flags };
  }
  return { operands: [...operands, ...args.slice(end + 1)], flags };
}

function unknownFlag(word: string): UsageError {
  return new UsageError(
    /^-\.?\d/.test(word)
      ? `${quote(word)} is negative, and no flag takes that`
      : `unknown flag ${quote(word)}`,
  );
}
