/** The inputs that a hunt tries. Their order is the same every time. */
import { MAX_PATIENTS } from "../limits.ts";
import { mixed } from "../testdata/mixed.ts";
import { samples } from "../testdata/samples.ts";
import { formatInput } from "../testdata/shapes.ts";

/** A road, as the patients of each town. */
export type Patients = readonly number[];

/** An input that the search tries. It has several roads only with --multi. */
export interface TestInput {
  readonly roads: readonly Patients[];
  /** Where its first road comes from: a sample's path, or a command. */
  readonly source: string;
}

/** How many roads of each length make one round. Short ones are cheap to run. */
const ROUND = [
  { towns: 5, roads: 30 },
  { towns: 10, roads: 60 },
  { towns: 20, roads: 200 },
  { towns: 60, roads: 30 },
  { towns: 300, roads: 8 },
  { towns: 3000, roads: 2 },
];

/** Each sample alone, from the shortest up. */
export function sampleInputs(): TestInput[] {
  return Object.entries(samples())
    .map(([name, road]) => ({ roads: [road], source: `samples/${name}.in` }))
    .sort((a, b) => townsIn(a) - townsIn(b) || (a.source < b.source ? -1 : 1));
}

/** Inputs of many samples, longest first, to expose state left over between cases. */
export function joinedSamples(singles: readonly TestInput[]): TestInput[] {
  const longestFirst = singles.toReversed();
  const short = longestFirst.filter((input) => townsIn(input) <= 60);
  return [short, [longestFirst[0], ...short]].map((inputs) => ({
    roads: inputs.flatMap(({ roads }) => roads),
    source: inputs[0].source,
  }));
}

/** Rounds of `mixed` roads without end, each from a few towns up to 3000 or `maxTowns`. */
export function* mixedInputs(
  multi: boolean,
  maxTowns: number = Infinity,
): Generator<TestInput, never> {
  for (let round = 0;; round++) {
    for (const { towns, roads } of ROUND) {
      if (towns > maxTowns) break;
      for (let seed = round * roads + 1; seed <= (round + 1) * roads; seed++) {
        yield mixedInput(towns, seed, multi);
      }
    }
  }
}

function mixedInput(most: number, seed: number, multi: boolean): TestInput {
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
export function townsIn({ roads }: Pick<TestInput, "roads">): number {
  return Math.max(...roads.map((road) => road.length));
}

export function inputText(roads: readonly Patients[], multi: boolean): string {
  const cases = roads.map((road) => [...formatInput(road)].join(""));
  return cases.join("") + (multi ? "0\n" : "");
}
