/** Shrinks a road that a program fails on. It knows nothing of programs or time. */

import { type Patients, SIMPLEST_ROAD } from "./inputs.ts";

/** Yields roads to try. The caller passes back whether each still fails. */
type Candidates<Return> = Generator<Patients, Return, boolean>;

/**
 * Each candidate is smaller than the last that failed, so the caller may stop at any
 * time. At the end no one town can go, and no one value can fall by 1.
 */
export function* shrinkRoad(road: Patients): Candidates<void> {
  const passed = new Set<string>();
  if (yield* adopt(SIMPLEST_ROAD)) return;
  let before: Patients = [];
  while (before !== road) {
    before = road;
    yield* adopt(road.map(() => 1));
    yield* dropTowns();
    const start = road;
    yield* lowerBy((count) => count / 2);
    for (let town = road.length - 1; town >= 0; town--) {
      if (yield* adopt(road.with(town, 1))) continue;
      yield* lowerBy((count, at) => at === town ? count / 2 : 0);
      yield* lowerBy((_, at) => at === town ? 1 : 0);
    }
    // Values that depend on each other fall only a little in a pass, so repeat its change.
    const end = road;
    yield* lowerBy((_, at) => start[at] - end[at]);
  }

  function* adopt(candidate: Patients): Candidates<boolean> {
    const smaller = candidate.length < road.length ||
      candidate.some((count, at) => count < road[at]);
    if (!smaller || passed.has(`${candidate}`)) return false;
    const stillFails = yield candidate;
    if (stillFails) road = candidate;
    else passed.add(`${candidate}`);
    return stillFails;
  }

  /** Tries without each half, then each quarter, and so down to single towns. */
  function* dropTowns(): Candidates<void> {
    let size = road.length;
    while (size > 1) {
      size = Math.ceil(size / 2);
      let at = 0;
      while (at < road.length && size < road.length) {
        if (!(yield* adopt(road.toSpliced(at, size)))) at += size;
      }
    }
  }

  /** Subtracts a step from the values. Doubles it while they still fail, then halves it. */
  function* lowerBy(
    step: (count: number, at: number) => number,
  ): Candidates<void> {
    const lowered = (times: number): Patients =>
      road.map((count, at) =>
        Math.max(1, Math.ceil(count - times * step(count, at)))
      );
    let times = 1;
    while (yield* adopt(lowered(times))) times *= 2;
    for (times /= 2; times >= 1; times /= 2) yield* adopt(lowered(times));
  }
}
