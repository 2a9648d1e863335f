/** The roads that a hunt tries, in an order that depends on nothing but the samples. */
import { MAX_PATIENTS } from "../../lib/limits.ts";
import { mixed } from "../../lib/testdata/mixed.ts";

export interface Trial {
  readonly road: readonly number[];
  /** The sample's path, or the command that prints the road. */
  readonly source: string;
}

/** One round: so many roads of about so many towns. Short ones are cheap to run. */
const ROUND = [[5, 30], [10, 60], [20, 200], [60, 30], [300, 8], [3000, 2]];

export function shortestFirst(samples: readonly Trial[]): Trial[] {
  return samples.toSorted((a, b) =>
    a.road.length - b.road.length || (a.source < b.source ? -1 : 1)
  );
}

/** Rounds of `mixed` without end, each from a few towns up to the judge's 3000. */
export function* mixedRoads(): Generator<Trial, never> {
  for (let round = 0;; round++) {
    for (const [most, roads] of ROUND) {
      for (let seed = round * roads + 1; seed <= (round + 1) * roads; seed++) {
        // A quarter are shorter, and a fifth have values small enough to tie.
        const towns = seed % 4 ? most : most - seed / 4 % Math.ceil(most / 2);
        const max = seed % 5 ? MAX_PATIENTS : 100;
        const source =
          `jebola gen --towns ${towns} --seed ${seed} --max ${max}`;
        yield { road: [...mixed(towns, seed, max)], source };
      }
    }
  }
}
