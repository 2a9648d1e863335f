// Seeded roads for property tests.
import * as fc from "fast-check";
import { generate, MAX_SEED, SHAPES } from "../../lib/input/shapes.ts";

export const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Checks a property on the same inputs every time. */
export function forAll(numRuns, ...arbitrariesThenCheck) {
  fc.assert(fc.property(...arbitrariesThenCheck), { seed: 2016, numRuns });
}

/** Whole numbers below a given bound, one for each call. */
export const dice = between(1, MAX_SEED).map((seed) => (sides) => {
  seed = seed * 48271 % (MAX_SEED + 1);
  return Math.floor(seed / (MAX_SEED + 1) * sides);
});

/** Small maxima make ties, and large ones make large sums. */
const maximum = fc.constantFrom(4, 7, 20, 100, 10 ** 4, 10 ** 9, 10 ** 9);

/** One of the twelve shapes. */
function shaped(minTowns, maxTowns) {
  return fc.tuple(
    fc.constantFrom(...Object.values(SHAPES)),
    between(minTowns, maxTowns),
    between(1, MAX_SEED),
    maximum,
  ).map((options) => [...generate(...options)]);
}

/** A short pattern, repeated. Ratios of exactly 3 make ties. */
function repeating(minTowns, maxTowns) {
  const pattern = fc.array(fc.constantFrom(1, 1, 2, 3, 4, 5, 6, 7, 9, 13), {
    minLength: 1,
    maxLength: 6,
  });
  return fc.tuple(pattern, between(minTowns, maxTowns)).map((
    [pattern, length],
  ) => Array.from({ length }, (_, index) => pattern[index % pattern.length]));
}

/** Up to `maxTowns` towns, in one to four stretches of different kinds. */
export function roads(maxTowns, minTowns = 1) {
  return between(1, Math.min(4, maxTowns)).chain((count) => {
    const sizes = [Math.ceil(minTowns / count), Math.floor(maxTowns / count)];
    const stretch = fc.oneof(
      { arbitrary: shaped(...sizes), weight: 4 },
      { arbitrary: repeating(...sizes), weight: 1 },
    );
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
