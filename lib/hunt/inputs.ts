/** The inputs that a hunt tries. Their order is the same every time. */
import { MAX_PATIENTS } from "../limits.ts";
import { mixed } from "../testdata/mixed.ts";
import { samples } from "../testdata/samples.ts";
import { formatInput } from "../testdata/shapes.ts";

/** A road, as the patients of each town. */
export type Patients = readonly number[];

/** An input that the search tries. It has several roads only with --multi. */
export interface Trial {
  readonly roads: readonly Patients[];
  /** Where its first road comes from: a sample's path, or a command. */
  readonly source: string;
}

/** One round: so many roads of about so many towns. Short ones are cheap to run. */
const ROUND = [
  { towns: 5, roads: 30 },
  { towns: 10, roads: 60 },
  { towns: 20, roads: 200 },
  { towns: 60, roads: 30 },
  { towns: 300, roads: 8 },
  { towns: 3000, roads: 2 },
];

/** Each sample alone, from the shortest up. */
export function sampleTrials(): Trial[] {
  return Object.entries(samples())
    .map(([name, road]) => ({ roads: [road], source: `samples/${name}.in` }))
    .sort((a, b) => townsIn(a) - townsIn(b) || (a.source < b.source ? -1 : 1));
}

/** Samples together, the longer first: what one case leaves then meets the next. */
export function joinedSamples(singles: readonly Trial[]): Trial[] {
  const longestFirst = singles.toReversed();
  const short = longestFirst.filter((trial) => townsIn(trial) <= 60);
  return [short, [longestFirst[0], ...short]].map((trials) => ({
    roads: trials.flatMap(({ roads }) => roads),
    source: trials[0].source,
  }));
}

/** Rounds of `mixed` without end, each from a few towns up to the judge's 3000. */
export function* mixedTrials(multi: boolean): Generator<Trial, never> {
  for (let round = 0;; round++) {
    for (const { towns, roads } of ROUND) {
      for (let seed = round * roads + 1; seed <= (round + 1) * roads; seed++) {
        yield mixedTrial(towns, seed, multi);
      }
    }
  }
}

function mixedTrial(most: number, seed: number, multi: boolean): Trial {
  // A quarter are shorter, and a fifth have values small enough to tie.
  const shortfall = seed % 4 === 0 ? (seed / 4) % Math.ceil(most / 2) : 0;
  const towns = most - shortfall;
  const max = seed % 5 === 0 ? 100 : MAX_PATIENTS;
  const lengths = multi ? [towns, towns >> 1, towns - 1] : [towns];
  return {
    roads: lengths.map((length, at) => [...mixed(length, seed + at, max)]),
    source: `jebola gen --towns ${towns} --seed ${seed} --max ${max}`,
  };
}

/** The length of the longest road. */
export function townsIn({ roads }: Pick<Trial, "roads">): number {
  return Math.max(...roads.map((road) => road.length));
}

export function inputOf(roads: readonly Patients[], multi: boolean): string {
  const cases = roads.map((road) => [...formatInput(road)].join(""));
  return cases.join("") + (multi ? "0\n" : "");
}
