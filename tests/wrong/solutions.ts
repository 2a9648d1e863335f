// @ts-nocheck: tests carry no type annotations
// Plausible wrong solutions, by the first subtask in which they are known to fail.
import { range } from "../support/scenes.ts";
import {
  blockCosts,
  greedy,
  lowest,
  pruned,
  solution,
  toRoad,
  withTurns,
} from "./contestant.ts";

const right = solution();
const only = (allows) => solution({ allows });
const skipping = (skips) => solution({ skips });
const longest = (towns) => only((j, i) => i - j < towns);
const infinity = (value) => (patients) => Math.min(value, right(patients));

function bestBlockFirst(patients) {
  const road = toRoad(patients);
  const costs = blockCosts(road);
  function within(from, to) {
    if (from >= to) return 0;
    const bestTurn = (j) => lowest(range(j, to), (i) => costs[j][i]);
    const blocks = range(from, to).map((j) => [j, bestTurn(j)]);
    const [j, i] = lowest(blocks, ([j, i]) => costs[j][i]);
    return i === j ? 0 : costs[j][i] + within(from, j - 1) + within(i + 1, to);
  }
  return road.onArrival + within(1, road.n);
}

/** Keeps the turns that lie on the lower hull of the points (i, R_i). */
function hull(turns, { R }) {
  const [j, ...rest] = turns;
  while (rest.length >= 2) {
    const [i, q] = rest;
    if ((R[j] - R[i]) * (q - i) > (R[i] - R[q]) * (i - j)) break;
    rest.shift();
  }
  return [j, ...rest];
}

/** Tries each town as the start of the last block, as if the best only moved on. */
function monotoneStarts(patients) {
  const road = toRoad(patients);
  const costs = blockCosts(road);
  const F = [0];
  let from = 1;
  for (let i = 1; i <= road.n; i++) {
    const value = (j) => F[j - 1] + costs[j][i];
    const start = lowest(range(from, i), value);
    F[i] = value(start);
    if (start < i) from = start;
  }
  return road.onArrival + F[road.n];
}

export const WRONG_SOLUTIONS = {
  1: {
    // Caps
    "no turn back": withTurns(0),
    "at most two turns": withTurns(2),
    "at most four turns": withTurns(4),
    "blocks of at most nine towns": longest(9),
    // Greedy choices
    "the first block that pays": greedy((turns, cost) =>
      turns.find((i) => cost(i) < 0)
    ),
    "the best block from each start": greedy(lowest),
    "the best block of all, then the rest": bestBlockFirst,
    "a turn at the largest town ahead": greedy((turns, _, { a }) =>
      lowest(turns, (i) => -a[i])
    ),
    "turns only at the largest town left": only((_, i, { a }) =>
      a[i] === Math.max(...a.slice(i))
    ),
    "turns only after a smaller town": only((_, i, { a }) => a[i - 1] < a[i]),
    "starts only before a larger town": only((j, _, { a }) => a[j] < a[j + 1]),
    "starts only after a larger town": only((j, _, { a }) =>
      j === 1 || a[j - 1] > a[j]
    ),
    // False monotonicity
    "the best turn only comes nearer": pruned((turns, { j, winner }) =>
      turns.filter((i) => winner === j || i <= winner)
    ),
    "the best start only moves on": monotoneStarts,
    "only the three best turns are kept": pruned((turns, { value }) =>
      turns.toSorted((p, q) => value(p) - value(q)).slice(0, 3)
    ),
    // Skip tests
    "a skip waits two days a town": skipping((passed, a, d) =>
      passed > 2 * a * d
    ),
    "a skip waits four days a town": skipping((passed, a, d) =>
      passed > 4 * a * d
    ),
    "a skip waits a day too few": skipping((passed, a, d) =>
      passed > a * (3 * d - 1)
    ),
    "a skip test that divides": skipping((passed, a, d) =>
      Math.floor(passed / (3 * d)) > a
    ),
    "a skip test on the next town": skipping((_, a, __, k, road) =>
      road.a[k + 1] > 3 * a
    ),
    "a skip test on all that lie beyond": skipping((_, a, d, k, { R }) =>
      R[k] > 3 * a * d
    ),
    "every town of a block is skipped": skipping(() => true),
    // Blocks
    "blocks may not touch": solution({ gap: 1 }),
    "blocks of three towns or more": only((j, i) => i - j >= 2),
    // Arithmetic
    "a 32-bit answer": (patients) => right(patients) >>> 0,
    "32-bit sums of patients": solution({ narrow: (sum) => sum | 0 }),
    "a 32-bit skip test": skipping((passed, a, d) =>
      passed > Math.imul(3 * d, a)
    ),
    "an unsigned 32-bit skip test": skipping((passed, a, d) =>
      passed >>> 0 > 3 * a * d
    ),
    "a single-precision skip test": skipping((passed, a, d) =>
      Math.fround(passed) > Math.fround(3 * a * d)
    ),
    "an infinity of 2^36": infinity(2 ** 36),
  },
  2: {
    "at most nine turns": withTurns(9),
    "blocks of at most 19 towns": longest(19),
    "an infinity of 10^11": infinity(1e11),
  },
  3: {
    "at most 14 turns": withTurns(14),
    "only turns on the hull are kept": pruned(hull),
    "blocks of at most 59 towns": longest(59),
    "an infinity of 10^12": infinity(1e12),
  },
  4: {
    "blocks of at most 2999 towns": longest(2999),
    "a double, printed to 15 digits": (patients) =>
      Number(right(patients).toPrecision(15)),
    "an infinity of 2^52": infinity(2 ** 52),
  },
};
