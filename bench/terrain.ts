/** A family of inputs wide enough to search for slow ones. */
import { generate } from "../lib/testdata/shapes.ts";

/** Heights and depths are in halvings of the maximum. */
export interface Terrain {
  /** The outline, at even steps along the road. */
  readonly outline: readonly number[];
  /** The depth of every other town below it. */
  readonly teeth: number;
  /** The mean depth of a wave, and how many of those the road holds. */
  readonly swell: number;
  readonly waves: number;
  /** The mean depth of a random dip in each town. */
  readonly noise: number;
  /** The share of the road that has those three. The rest is smooth. */
  readonly reach: number;
  /** The depth of that rest. */
  readonly cliff: number;
}

export function build(terrain: Terrain, towns: number): Uint32Array {
  const { outline, teeth, swell, waves, noise, reach, cliff } = terrain;
  return generate({
    patients({ i, top, r }): bigint {
      const along = Number(i) / towns;
      const place = along * (outline.length - 1);
      const step = Math.floor(place);
      const base = outline[step] +
        (outline[step + 1] - outline[step]) * (place - step);
      const wave = Math.abs(Math.sin(Math.PI * waves * along)) + 1e-9;
      const rough = teeth * Number(i % 2n) - swell * Math.log2(wave) -
        noise * Math.log(Number(r) / 2 ** 31);
      const depth = base + (along < reach ? rough : cliff);
      return BigInt(Math.round(Number(top) / 2 ** depth));
    },
  }, towns);
}

const SMOOTH = { teeth: 0, swell: 0, waves: 1, noise: 0, reach: 1, cliff: 0 };

/** Inputs that are meant to be hard. */
export const HARD: Readonly<Record<string, Terrain>> = {
  "bell": { ...SMOOTH, outline: [25, 16, 9, 4, 1, 0, 1, 4, 9, 16, 25] },
  "waves": { ...SMOOTH, outline: [0, 3, 6, 9, 12, 15], swell: 2, waves: 5 },
  "quiet-start": { ...SMOOTH, outline: [30, 30, 0, 1, 2, 3, 4, 5, 6, 7, 8] },
  // Towns of 1 but for the last thousandth, which decays steeply. A few candidates
  // stay awake at every level, and each level runs two of them over every town.
  "late-decay": { ...SMOOTH, outline: [...new Array(999).fill(30), 0, 30] },
  // The mean is three times the low towns: every one of them is a close call.
  "near-ties": { ...SMOOTH, outline: [0, 0], teeth: Math.log2(5) },
  // Found by search.ts.
  "rough-decay": {
    outline: [30, 0, 1.2, 4.21, 6.17, 8.6, 10.93, 13.6, 16.24, 18.48, 21.11],
    teeth: 1.58,
    swell: 10.7,
    waves: 297.9,
    noise: 0,
    reach: 0.21,
    cliff: 6.95,
  },
  "rough-bell": {
    outline: [30, 14.27, 0, 4, 0.87, 0, 8.16, 0, 9.09, 13.72, 30],
    teeth: 0.01,
    swell: 0,
    waves: 674.6,
    noise: 4.17,
    reach: 0.7,
    cliff: 1.4,
  },
};
