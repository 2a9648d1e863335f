/** The names under which a program may look for its input. Only a trial can tell. */
import type { Run } from "../../program/types.ts";

const MOST_NAMES = 40;

/** The endings of a usual name, and then the name that leads up to one. */
const USUAL_ENDING = /\.(in|inp|input|txt|dat)(?![\w.])/gi;
const STEM = /[\p{L}\p{N}_.+-]+$/u;
const LONGEST_STEM = 60;

const QUOTED = /"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/g;
const PLAIN_NAME = /^(?=.*[\p{L}\p{N}])[^\p{C}\\%]{1,60}$/u;

/** From a program's texts and one of its runs, the likeliest first. */
export function inputNames(texts: readonly string[], run: Run): string[] {
  const written = run.files?.written ?? [];
  const all = [run.errors, ...texts];
  const readable = all.filter((text) => !text.includes("\0"));
  const names = new Set([
    ...written.flatMap(inputsBeside),
    ...readable.flatMap(usualNamesIn),
    ...all.flatMap(usualNamesIn).slice(0, MOST_NAMES / 2),
    ...readable.flatMap(quotedNamesIn),
  ]);
  return [...names].filter((name) => !written.includes(name))
    .slice(0, MOST_NAMES);
}

/** A name may be put together as the program runs: ebola.out suggests ebola.in. */
function inputsBeside(output: string): string[] {
  return [
    output.replace(/out(?!.*out)/, "in").replace(/OUT(?!.*OUT)/, "IN"),
    output.replace(/(\.[^.]*)?$/, ".in"),
  ];
}

/** A binary has no quotes to go by. */
function usualNamesIn(text: string): string[] {
  return [...text.matchAll(USUAL_ENDING)].flatMap(({ 0: ending, index }) => {
    const before = text.slice(Math.max(0, index - LONGEST_STEM), index);
    const stem = STEM.exec(before)?.[0];
    return stem ? [stem + ending] : [];
  });
}

function quotedNamesIn(text: string): string[] {
  return [...text.matchAll(QUOTED)]
    .map(([quoted]) => quoted.slice(1, -1).split("/").at(-1)!)
    .filter((name) => PLAIN_NAME.test(name));
}
