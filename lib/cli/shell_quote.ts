/** Writes out a hunt's command, for the user to paste into a shell. */
import { toBytes } from "../text/encoding.ts";
import { CONTROLS } from "../text/wording.ts";
import type { Arguments } from "./subcommand.ts";

/** The hunt's flags, in the order in which they are written. */
export const HUNT_FLAGS: readonly string[] = [
  "multi",
  "in",
  "out",
  "seconds",
  "timeout",
];

const NEEDS_NO_QUOTES = /^[\p{L}\p{N}_+./:,@%-][\p{L}\p{N}_+./:,@%=-]*$/u;

export function huntCommand({ files: commandLine, flags }: Arguments): string {
  const words = [
    ...HUNT_FLAGS.flatMap((name) => flagWords(name, flags[name])),
    ...commandLine[0].startsWith("-") ? ["--"] : [],
    ...commandLine,
  ];
  return `jebola hunt ${words.map(forShell).join(" ")}`;
}

function flagWords(name: string, value?: string): string[] {
  if (value === undefined) return [];
  if (value === "") return [`--${name}`];
  return value.startsWith("-") ? [`--${name}=${value}`] : [`--${name}`, value];
}

function forShell(word: string): string {
  if (NEEDS_NO_QUOTES.test(word)) return word;
  if (word.search(CONTROLS) < 0) return `'${word.replaceAll("'", "'\\''")}'`;
  // Only this form keeps a line break off the line.
  return `$'${word.replace(/['\\]/g, "\\$&").replace(CONTROLS, inOctal)}'`;
}

function inOctal(character: string): string {
  return [...toBytes(character)]
    .map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}
