// @ts-nocheck: tests carry no type annotations
// Seeded roads for property tests.
import * as fc from "fast-check";
import { lehmer, MAX_SEED } from "../../lib/testdata/random.ts";
import { generate, SHAPES } from "../../lib/testdata/shapes.ts";

export const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Checks a property on the same inputs every time. It must be awaited. */
export function forAll(numRuns, ...arbitrariesThenCheck) {
  return fc.assert(fc.property(...arbitrariesThenCheck), {
    seed: 2016,
    numRuns,
  });
}

/** Whole numbers below a given bound, one for each call. */
export const dice = between(1, MAX_SEED - 1).map((seed) => {
  const next = lehmer(seed);
  return (sides) => Math.floor(next() / MAX_SEED * sides);
});

/** Small maxima make ties, and large ones make large sums. */
const maxima = fc.constantFrom(12, 20, 100, 10 ** 4, 10 ** 9);

/** One of the twelve shapes. */
function shaped(length, max) {
  const shape = fc.constantFrom(...Object.values(SHAPES));
  return fc.tuple(shape, length, between(1, MAX_SEED - 1))
    .map((
      [shape, towns, start],
    ) => [...generate(shape, towns, lehmer(start), max)]);
}

/** A few values in random order. Ratios of exactly 3 make close calls. */
function shuffled(length, max) {
  const value = fc.constantFrom(1, 1, 2, 3, 3, 4, 6, 9, 12);
  const values = fc.array(value, { minLength: 1, maxLength: 4 });
  const unit = Math.floor(max / 12);
  return fc.tuple(values, length, dice).map(([values, length, roll]) =>
    Array.from({ length }, () => unit * values[roll(values.length)])
  );
}

/** Up to `maxTowns` towns, in one to four stretches of different kinds. */
export function roads(maxTowns, minTowns = 1) {
  return fc.tuple(between(1, 4), maxima).chain(([count, max]) => {
    const length = between(
      Math.ceil(minTowns / count),
      Math.floor(maxTowns / count),
    );
    const stretch = fc.oneof(shaped(length, max), shuffled(length, max));
    return fc.array(stretch, { minLength: count, maxLength: count });
  }).map((stretches) => stretches.flat());
}

/** Every road of the given length over the given values. */
export function* everyRoad(values, towns) {
  if (towns === 0) return yield [];
  for (const start of everyRoad(values, towns - 1)) {
    for (const value of values) yield [...start, value];
  }
}
