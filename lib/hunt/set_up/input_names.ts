/** File names that a program may be opening for its input, to be tried in trial runs. */
import type { Run } from "../../program/types.ts";

const MAX_NAMES = 40;

/** The usual extensions of an input file, and the stem before one. */
const USUAL_EXTENSION = /\.(in|inp|input|txt|dat)(?![\w.])/gi;
const STEM = /[\p{L}\p{N}_.+-]+$/u;
const LONGEST_STEM = 60;

const QUOTED = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
const CHARACTER = /^'\d'$/; // as in a hand-written reader: c >= '0'
const PLAIN_NAME = /^(?=.*[\p{L}\p{N}])[^\p{C}\\%]{1,60}$/u;

/** Names from a program's files and from one of its runs, the likeliest first. */
export function inputNames(texts: readonly string[], run: Run): string[] {
  const written = run.files?.written ?? [];
  const all = [run.stderr, ...texts];
  const readable = all.filter((text) => !text.includes("\0"));
  const names = new Set([
    ...written.flatMap(inputsBeside),
    ...readable.flatMap(usualNamesIn),
    ...all.flatMap(usualNamesIn).slice(0, MAX_NAMES / 2),
    ...readable.flatMap(quotedNamesIn),
  ]);
  return [...names].filter((name) => !written.includes(name))
    .slice(0, MAX_NAMES);
}

/** A name may be put together as the program runs: ebola.out suggests ebola.in. */
function inputsBeside(output: string): string[] {
  return [
    output.replace(/out(?!.*out)/, "in").replace(/OUT(?!.*OUT)/, "IN"),
    output.replace(/(\.[^.]*)?$/, ".in"),
  ];
}

/** Finds names by their extension, which also works in a binary. */
function usualNamesIn(text: string): string[] {
  return [...text.matchAll(USUAL_EXTENSION)].flatMap(
    ({ 0: extension, index }) => {
      const before = text.slice(Math.max(0, index - LONGEST_STEM), index);
      const stem = STEM.exec(before)?.[0];
      return stem ? [stem + extension] : [];
    },
  );
}

function quotedNamesIn(text: string): string[] {
  return [...text.matchAll(QUOTED)]
    .filter(([quoted]) => !CHARACTER.test(quoted))
    .map(([quoted]) => quoted.slice(1, -1).split("/").at(-1)!)
    .filter((name) => PLAIN_NAME.test(name));
}
