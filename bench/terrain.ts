/** A family of inputs wide enough to search for slow ones. */
import { generate } from "../lib/input/shapes.ts";

export interface Terrain {
  /** Heights at even steps along the road, as halvings of the maximum. */
  readonly halvings: readonly number[];
  /** The share of towns that dip. */
  readonly dips: number;
  /** How deep a dip is, in halvings. */
  readonly depth: number;
  /** The share of a town's patients that is random. */
  readonly noise: number;
  /** The length of a run of towns that dip, or do not, together. */
  readonly run: number;
}

export function build(terrain: Terrain, towns: number): Uint32Array {
  const { halvings, dips, depth, noise, run } = terrain;
  let dipping = false;
  return generate({
    patients({ i, top, r }): bigint {
      const place = Number(i) / towns * (halvings.length - 1);
      const step = Math.floor(place);
      const height = halvings[step] +
        (halvings[step + 1] - halvings[step]) * (place - step);
      if (Number(i) % Math.round(run) === 0) {
        dipping = Number(r) < dips * 2 ** 31;
      }
      const share = 1 - noise * Number(r % 1000n) / 1000;
      const fall = 2 ** (height + (dipping ? depth : 0));
      return BigInt(Math.round(Number(top) * share / fall));
    },
  }, towns);
}

const SMOOTH = { dips: 0, depth: 0, noise: 0, run: 1 };

/** Inputs that are meant to be hard. */
export const HARD: Readonly<Record<string, Terrain>> = {
  "bell": { ...SMOOTH, halvings: [25, 16, 9, 4, 1, 0, 1, 4, 9, 16, 25] },
  "waves": { ...SMOOTH, halvings: [6, 0, 9, 3, 12, 6, 15, 9, 18, 12, 21] },
  "quiet-start": { ...SMOOTH, halvings: [30, 30, 0, 1, 2, 3, 4, 5, 6, 7, 8] },
  // The mean is three times the dips: every one of them is a close call.
  "near-ties": { ...SMOOTH, halvings: [0, 0], dips: 0.5, depth: Math.log2(5) },
  // Found by search.ts.
  "slowest": {
    halvings: [5.56, 3.57, 9.01, 0, 17.69, 3.92, 29.79, 8.67, 15.76, 19.78, 30],
    dips: 1,
    depth: 3.36,
    noise: 0,
    run: 1,
  },
};
