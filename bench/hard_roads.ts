/** Roads whose lines run along them, so that the solver must cut cells. */
import { MAX_PATIENTS } from "../lib/limits.ts";
import { clamp, fractions, sumOf } from "./road_making.ts";

/** A pattern, repeated. A town with a third of the mean has a line along the road. */
export interface Pattern {
  readonly values: readonly number[];
  /** The factor for every value. */
  readonly scale: number;
  /** The share by which the values fall from one end of the road to the other. */
  readonly fade: number;
  /** The share by which each value varies at random. */
  readonly noise: number;
}

export function periodic(pattern: Pattern, towns: number): Uint32Array {
  const { values, scale, fade, noise } = pattern;
  const random = fractions();
  return new Uint32Array(towns).map((_, k) => {
    const factor = scale * (1 - fade * k / towns + noise * (random() - 0.5));
    return clamp(values[k % values.length] * factor);
  });
}

/** `low` towns of 2, one of 1 and a high one, with a mean of exactly 6. */
export function alongTheRoad(low: number): number[] {
  return [...new Array<number>(low).fill(2), 1, 4 * low + 11];
}

export const PATTERNS: Readonly<Record<string, Pattern>> = {
  "periodic": { values: [2, 2, 1, 19], scale: 1, fade: 0, noise: 0 },
  "periodic-fading": {
    values: alongTheRoad(8),
    scale: 1e6,
    fade: 0.001,
    noise: 1e-4,
  },
};

/**
 * Groups of five towns with one sum, so that R is straight. Three of each five
 * have nearly a third of the mean, so their lines run along the road, each at
 * its own slight tilt, and cross. A crowd at the start makes all the groups one
 * phase, so that they are enlisted, by cutting cells.
 */
export function tilted(towns: number): Uint32Array {
  const third = 500_000;
  const groupSum = 5 * 3 * third;
  const random = fractions();
  const nearlyThird = (): number =>
    third + Math.round((random() - 0.5) * 8 * third / towns);

  const road = new Uint32Array(towns);
  for (let start = 0; start < towns; start += 5) {
    const group = [nearlyThird(), nearlyThird(), nearlyThird()];
    group.push(1 + Math.floor(random() * 0.4 * third)); // it roughens R
    group.push(groupSum - sumOf(group));
    road.set(group.slice(0, towns - start), start);
  }
  const crowd = Math.ceil(3 * sumOf(road) / MAX_PATIENTS);
  road.fill(MAX_PATIENTS, 1, 1 + crowd);
  road[0] = 1; // it is skippable, so the sweep must come this far
  return road;
}

/** Lines that run along a thin strip of candidates, and cross among them. */
export interface Web {
  /** A third of the mean patients. */
  readonly third: number;
  /** The road has this many towns for each patient of the strip's height. */
  readonly thinness: number;
  /** The patients by which the highest line leans against the lowest. */
  readonly lean: number;
  /** The share of the road that the crowd takes, for two thirds of all patients. */
  readonly crowd: number;
}

export const WEBS: Readonly<Record<string, Web>> = {
  "web": { third: 14_000_000, thinness: 30, lean: 1.15, crowd: 0.078 },
};

/**
 * Groups of three towns with nearly one sum: a low town, a filler, and one with a
 * third of the mean. Those last form the strip, and no neighbours rule them out. The
 * crowd at the start is the first phase, so the groups are enlisted.
 */
export function web(
  { third, thinness, lean, crowd }: Web,
  towns: number,
): Uint32Array {
  const low = Math.round(third / 2);
  const random = fractions();
  const road = new Uint32Array(towns).fill(3 * third);
  let before = 0;
  for (let start = 0; start + 3 <= towns; start += 3) {
    const place = random() - 0.5;
    const height = Math.round(place * towns / thinness);
    const line = third + Math.round(lean * place);
    road.set([low, 9 * third - low - line + before - height, line], start);
    before = height;
  }
  road.fill(MAX_PATIENTS, 1, Math.ceil(crowd * towns));
  road[0] = 1; // it is skippable, so the sweep must come this far
  return road;
}
