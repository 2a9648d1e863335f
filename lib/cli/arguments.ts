// This is @std/cli. A program run from a URL has no import map, so the full
// specifier stands here; docs/development.md says how to take it from JSR.
// deno-lint-ignore no-import-prefix
import { parseArgs } from "npm:deno-std@1.4.0/cli/parse_args.js";
import { quote } from "../text/wording.ts";
import { type Arguments, usageError } from "./command.ts";

const SWITCHES: string[] = ["help", "version", "multi"];
const VALUES: string[] = ["format", "shape", "towns", "seed", "max"];

/** Parts flags from other words. A command's name is left as the first file. */
export function parse(args: readonly string[]): Arguments {
  const parsed: { _: unknown[] } & Record<string, unknown> = parseArgs(args, {
    boolean: SWITCHES,
    string: [...VALUES, "_"], // a file named 007 is not the number 7
    alias: { h: "help", V: "version" },
    unknown: (word: string, flag?: string): boolean => {
      if (flag === undefined) return true;
      throw usageError(`unknown flag ${quote(word)}`);
    },
  });
  const flags: Record<string, string> = {};
  for (const name of SWITCHES) if (parsed[name]) flags[name] = "";
  for (const name of VALUES) {
    if (parsed[name] === "") throw usageError(`--${name} needs a value`);
    if (parsed[name] !== undefined) flags[name] = String(parsed[name]);
  }
  return { files: parsed._.map(String), flags };
}
