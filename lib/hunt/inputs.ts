/** The inputs that a hunt tries. Their order is the same every time. */
import { MAX_PATIENTS, SUBTASK_TOWNS } from "../limits.ts";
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

/** A layout of the input that a contestant may expect, and that no judge gives. */
export type Layout = "count of cases first" | "one value a line";

/** No counterexample is smaller. */
export const SIMPLEST_ROAD: Patients = [1];

/** How many roads of each length make one round. Short ones are cheap to run. */
const ROUND = [
  { towns: 5, roads: 30 },
  { towns: 10, roads: 60 },
  { towns: 20, roads: 200 },
  { towns: 60, roads: 30 },
  { towns: 300, roads: 8 },
  { towns: 3000, roads: 2 },
];

/** The longest road of a subtask, or with none given, of the whole problem. */
export function townsOfSubtask(subtask: number = SUBTASK_TOWNS.length): number {
  return SUBTASK_TOWNS[subtask - 1];
}

/** Each sample alone, from the shortest up. */
export function sampleInputs(subtask?: number): TestInput[] {
  return Object.entries(samples())
    .map(([name, road]) => ({ roads: [road], source: `samples/${name}.in` }))
    .filter((input) => townsIn(input) <= townsOfSubtask(subtask))
    .sort((a, b) => townsIn(a) - townsIn(b) || (a.source < b.source ? -1 : 1));
}

/**
 * The inputs that a program must pass to score, from the shortest up. With `multi`,
 * each subtask's samples are followed by joined cases of its size. Those expose state
 * that one case leaves to the next.
 */
export function requiredInputs(multi: boolean, subtask?: number): TestInput[] {
  const singles = sampleInputs(subtask);
  if (!multi) return singles;
  const joined = singles
    .filter(({ source }) => source.startsWith("samples/subtask-"))
    .map(withShorterCases);
  const hasAllRoads = townsOfSubtask(subtask) === townsOfSubtask();
  const many = hasAllRoads ? [manyCases(singles)] : [];
  return [...singles, ...joined, ...many]
    .sort((a, b) => townsIn(a) - townsIn(b)); // a stable sort keeps the singles first
}

/** Only one case is long, since a brute force may have time for no more. */
function withShorterCases({ roads: [road], source }: TestInput): TestInput {
  const lengths = [road.length, road.length / 2, 1, 4];
  return { roads: lengths.map((towns) => road.slice(-towns)), source };
}

/** The longest sample, and then all of the first three subtasks, the longest first. */
function manyCases(singles: readonly TestInput[]): TestInput {
  const [longest, ...rest] = singles.toReversed();
  const short = rest.filter((input) => townsIn(input) <= townsOfSubtask(3));
  return {
    roads: [longest, ...short].flatMap(({ roads }) => roads),
    source: longest.source,
  };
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

export function inputText(
  roads: readonly Patients[],
  { multi, layout }: { readonly multi: boolean; readonly layout?: Layout },
): string {
  const cases = roads.map((road) => [...formatInput(road)].join("")).join("");
  if (layout === "count of cases first") return `${roads.length}\n${cases}`;
  const text = cases + (multi ? "0\n" : "");
  return layout === "one value a line" ? text.replaceAll(" ", "\n") : text;
}
