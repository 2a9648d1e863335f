/** Named families of inputs, for test data, tests and benchmarks alike. */
import { MAX_PATIENTS } from "../limits.ts";
import { lehmer, type Random } from "./random.ts";

/** What a shape knows about the town that it fills. */
interface Place {
  /** The town's position, counted from 0. */
  readonly i: bigint;
  /** The number of towns. */
  readonly n: bigint;
  /** The largest value allowed. */
  readonly top: bigint;
  /** The town's own random number. */
  readonly r: bigint;
}

/** A family of inputs. Its formula is in integers, so no platform rounds it. */
interface Shape {
  /** What it looks like, and what that tests in a solution. */
  readonly stresses: string;
  /** Whether the seed changes it. */
  readonly random?: true;
  readonly patients: (place: Place) => bigint;
}

/** `top`, halved `times` times along the road, and straight in between. */
function decay({ i, n, top }: Place, times: bigint): bigint {
  const halvings = i * times / n;
  return (top >> halvings) * (2n * n - i * times % n) / (2n * n);
}

/** Cuts every other town to a tenth. */
function toothed({ i }: Place, patients: bigint): bigint {
  return i % 2n ? patients : patients / 10n;
}

/** The shapes of `jebola gen` that one formula gives, by name. */
export const SHAPES: Readonly<Record<string, Shape>> = {
  "uniform": {
    random: true,
    stresses: "random, with every value equally likely",
    patients: ({ top, r }) => r % top + 1n,
  },
  "equal": {
    stresses: "all at the maximum: the largest answer, and exact ties",
    patients: ({ top }) => top,
  },
  "rising": {
    stresses: "a straight climb: one long block, whose start is skipped",
    patients: ({ i, n, top }) => top * (i + 1n) / n,
  },
  "falling": {
    stresses: "a straight descent: skipping never pays",
    patients: ({ i, n, top }) => top * (n - i) / n,
  },
  "spikes": {
    random: true,
    stresses: "a few huge towns among tiny ones: long runs of skips",
    patients: ({ top, r }) => r % 100n ? r % 97n + 1n : top,
  },
  "magnitudes": {
    random: true,
    stresses: "random in every order of magnitude: close choices",
    patients: ({ top, r }) => (r % top) >> (r % 31n),
  },
  "noisy-decay": {
    random: true,
    stresses: "random under a fast decay: more than one turn back",
    patients: (place) => decay(place, 30n) * (place.r % 1000n) / 1000n,
  },
  "peak": {
    stresses: "up, then down: the best place to turn keeps moving",
    patients: ({ i, n, top }) => 2n * top * (2n * i < n ? i : n - i) / n,
  },
  "ramp": {
    stresses: "a low climb, a jump, a descent: likewise, after a cliff",
    patients: ({ i, n, top }) =>
      2n * i < n ? 3n * top * i / (10n * n) : 2n * top * (n - i) / n,
  },
  "comb": {
    stresses: "high and low by turns, descending: skips that barely pay",
    patients: ({ i, n, top }) => top * (n - i) / n * (i % 2n ? 20n : 3n) / 20n,
  },
  "comb-decay": {
    stresses: "high and low by turns, decaying: defeats simple pruning",
    patients: (place) => toothed(place, decay(place, 17n)),
  },
  "long-tail": {
    stresses: "a quiet start, then a slow decay: many near-best turns",
    patients: (place) => {
      const { i, n, top } = place;
      if (10n * i < n) return 1n;
      return toothed(place, top * n * n / (100n * i * i));
    },
  },
};

/** Makes a road of the given shape, with every value held within 1..`max`. */
export function generate(
  shape: Pick<Shape, "patients">,
  towns: number,
  random: Random = lehmer(),
  max: number = MAX_PATIENTS,
): Uint32Array {
  const n = BigInt(towns);
  const top = BigInt(max);
  return new Uint32Array(towns).map((_, index) => {
    const place = { i: BigInt(index), n, top, r: BigInt(random()) };
    return Math.min(max, Math.max(1, Number(shape.patients(place))));
  });
}

/** Writes a road in the judges' format, piece by piece. */
export function* formatInput(
  patients: Iterable<number> & ArrayLike<number>,
): Generator<string, void> {
  let separator = `${patients.length}\n`;
  for (const count of patients) {
    yield separator + count;
    separator = " ";
  }
  yield "\n";
}
