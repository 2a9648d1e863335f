/** Judges what a program made of a road, and explains a find. */
import { minimumDeaths, solve } from "../../lib/mod.ts";
import { formatBlocks } from "../../lib/report/blocks.ts";
import { plural } from "../../lib/text/wording.ts";
import type { Outcome } from "./program.ts";
import type { Trial } from "./roads.ts";

export interface Find {
  readonly road: readonly number[];
  readonly fault: string;
  /** What the program did, to follow "The program". */
  readonly detail: string;
}

export function judge(
  road: readonly number[],
  outcome: Outcome,
): Find | undefined {
  if ("fault" in outcome) return { road, ...outcome };
  const { answer } = outcome;
  const right = minimumDeaths(road);
  if (answer === right) return undefined;
  const wrapped = [BigInt.asIntN(32, right), BigInt.asUintN(32, right)];
  const clues = [
    answer < right ? ", below the optimum: no legal route is that cheap" : "",
    wrapped.includes(answer)
      ? ". That is the right answer wrapped to 32 bits"
      : "",
  ];
  return {
    road,
    fault: "A wrong answer",
    detail: `printed ${answer}${clues.join("")}`,
  };
}

export function explain(
  { road, fault, detail }: Find,
  origin: Trial,
  minimal: boolean,
): string {
  const solution = solve(road);
  const from = `${origin.source} (${plural(origin.road.length, "town")})`;
  return [
    `${fault} on ${plural(road.length, "town")}, shrunk from ${from}.\n`,
    minimal ? "" : "Shrinking was cut short: --seconds allows longer.\n",
    `The program ${detail}.\nThe right answer is ${solution.deaths}.\n\n`,
    ...formatBlocks(Uint32Array.from(road), solution),
  ].join("");
}
