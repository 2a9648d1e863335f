/** Roads on which the inequality rules out few candidates. */
import { MAX_PATIENTS } from "../lib/limits.ts";
import { clamp, fractions, sumOf } from "./road_making.ts";

/** A zone of candidates with nearly the same V, and a see-saw that tilts it. */
export interface Zone {
  /** The road is this many times as long as half of the zone: 60 or more. */
  readonly parts: number;
  /** The random spread of the zone's values, which thickens it. */
  readonly jitter: number;
  /** The share by which those values fall along the zone, which bends R. */
  readonly bend: number;
  /** The spread of V's slope along the zone, in strokes of the see-saw. */
  readonly bow: number;
  /** The see-saw's reach in strokes, at random. With 0 it has a period of 32. */
  readonly swing: number;
  /** The share of that bend which a random see-saw flattens, by cutting lines. */
  readonly cutters: number;
}

export const ZONES: Readonly<Record<string, Zone>> = {
  "see-saw": { parts: 110, jitter: 0, bend: 0, bow: 0, swing: 0, cutters: 0 },
  "cut-zone": {
    parts: 110,
    jitter: 0,
    bend: 0.02,
    bow: 30,
    swing: 30,
    cutters: 1,
  },
  // Found by search.ts.
  "rough-zone": {
    parts: 388.59,
    jitter: 182.13,
    bend: 0,
    bow: 29.53,
    swing: 10.75,
    cutters: 0.45,
  },
  "crowded-zone": {
    parts: 335.98,
    jitter: 0,
    bend: 0,
    bow: 29.37,
    swing: 16.17,
    cutters: 1.42,
  },
  "swept-zone": {
    parts: 536.3,
    jitter: 0,
    bend: 0,
    bow: 9.51,
    swing: 3.37,
    cutters: 0.15,
  },
  "cut-crowd": {
    parts: 201,
    jitter: 0,
    bend: 0.002,
    bow: 363,
    swing: 192,
    cutters: 1.1,
  },
  "late-zone": {
    parts: 818.95,
    jitter: 0,
    bend: 0,
    bow: 225.28,
    swing: 161.14,
    cutters: 0,
  },
};

/** The zone's mean patients: enough to tune V finely, and far below a spike. */
const MEAN = 2e6;

/** What a see-saw town of 1 or 2 MEAN - 1 patients adds to the slope of V. */
const STROKE = 3 * MEAN;

/** See-saw, quiet towns, spike, zone and tail. It needs 10,000 towns or more. */
export function flatZone(zone: Zone, towns: number): Uint32Array {
  const { parts, jitter, bend, bow } = zone;
  const length = 2 * Math.floor(towns / parts);
  // So long that a block to its end pays only from a town far below the mean.
  const tail = 24 * length;
  // 8 MEAN for each town of the road: every see-saw town, at 3 a_k < 6 MEAN, is skipped.
  const spike = Math.ceil(towns * 8 * MEAN / 1e9);
  let beyond = (tail / 2 + length) * MEAN;
  // So many that weight * pair starts at 4 R, and `rise` at R, where that block
  // just pays. The 0.3 is a margin that keeps it paying along the zone.
  const quiet = Math.ceil((4 * beyond / MEAN + 0.3 * length - 4 * spike) / 6);
  const start = towns - tail - length;
  const road = new Uint32Array(towns);
  road.fill(1, 0, start);
  road.fill(MAX_PATIENTS, start - spike, start);
  road.fill(MEAN / 2, start);

  // The first town of each pair starts a block to the end of the road, so its
  // patients set F. They are chosen to cancel the rest of V's change.
  const random = fractions();
  // As in a cell: V_i = weight R_i + rate i + ..., with 3 for a skip and 2 for a cure.
  let weight = 3 * quiet + 2 * spike;
  let rate = 3 * quiet;
  let owed = 0;
  for (let x = 0; x < length; x += 2) {
    const offCentre = x / length - 0.5;
    const pair = Math.round(2 * MEAN * (1 - bend * offCentre)) +
      Math.round(jitter * (random() - 0.5));
    const reach = 3 * (towns - start - x);
    // V's change over a pair: 2 R for each of its towns, and R from F. An eighth
    // of MEAN along the zone keeps V convex, so that thinning drops none.
    const rise = 2 * rate - weight * pair + 5 * beyond - 4 * pair + owed -
      x * MEAN / length / 8 - 2 * STROKE * bow * offCentre;
    const low = Math.min(pair - 1, clamp(rise / reach));
    owed = rise - low * reach;
    road.set([low, pair - low], start + x);
    beyond -= pair;
    weight += 3 * low < MEAN ? 5 : 4;
    if (3 * low < MEAN) rate += 3 * low;
  }
  addSeeSaw(road, start - spike - quiet, start, length, zone);
  return road;
}

/** Fills the first `saw` towns, last first, watching the tilt that they give. */
function addSeeSaw(
  road: Uint32Array,
  saw: number,
  start: number,
  length: number,
  { swing, bend, cutters }: Zone,
): void {
  const random = fractions();
  const into = [0]; // the patients of the zone's first towns
  for (let x = 0; x < length; x++) into.push(into[x] + road[start + x]);
  let ahead = sumOf(road.subarray(saw, start));
  let tilt = 0; // the slope that the towns so far have added to V
  let target = 0;
  let curve = 0; // the spread of that slope which is still to be flattened
  let cuts = 0;
  for (let k = saw - 1; k >= 0; k--) {
    const distance = start - 1 - k;
    curve += STROKE * bend * cutters;
    if (swing === 0) {
      // 16 strokes each way, after a first 8 that centre the tilt on 0.
      const stroke = (saw + 7 - k) % 32;
      road[k] = stroke < 16 ? 2 * MEAN - 1 : 1;
    } else if (curve > 0) {
      // A line through zone town x. Steps of the golden ratio spread those evenly.
      cuts++;
      const x = Math.floor(cuts * 0.6180339887 % 1 * length);
      road[k] = clamp((ahead + into[x]) / (distance + x) / 3);
      curve -= 3 * road[k] - MEAN * (1 - bend * cutters);
    } else {
      if (Math.abs(target - tilt) < STROKE) {
        target = STROKE * swing * (2 * random() - 1);
      }
      road[k] = Math.min(2 * MEAN, clamp(MEAN + (target - tilt) / 3));
    }
    const saved = (x: number): number =>
      Math.max(0, ahead + into[x] - 3 * road[k] * (distance + x));
    tilt += (saved(0) - saved(length) - 2 * into[length]) / length;
    ahead += road[k];
  }
}
