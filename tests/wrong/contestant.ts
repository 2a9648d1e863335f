// @ts-nocheck: tests carry no type annotations
// The parts of a contestant's O(N^2) solution. Each is right until it is given a
// mistake. Doubles are exact here, since N is at most 3000.
import { range } from "../support/scenes.ts";

/** a_k and R_k by town, and the deaths of curing each on arrival. */
export function toRoad(patients, narrow = (sum) => sum) {
  const n = patients.length;
  const a = [0, ...patients];
  const R = new Array(n + 1).fill(0);
  let onArrival = 0;
  for (let k = n; k >= 1; k--) {
    onArrival += 2 * R[k];
    R[k - 1] = narrow(R[k] + a[k]);
  }
  return { n, a, R, onArrival };
}

/** Whether to skip town k, which is d towns before the turn. */
const pays = (passed, patients, d) => passed > 3 * patients * d;

/** What the block from town j to town i adds, at [j][i]. */
export function blockCosts(road, skips = pays) {
  const { n, a, R } = road;
  const costs = Array.from({ length: n + 2 }, () => new Float64Array(n + 1));
  for (let i = 2; i <= n; i++) {
    for (let k = i - 1; k >= 1; k--) {
      const passed = R[k] - R[i];
      const saved = skips(passed, a[k], i - k, k, road)
        ? passed - 3 * a[k] * (i - k)
        : 0;
      costs[k][i] = costs[k + 1][i] + 2 * R[i] - saved;
    }
  }
  return costs;
}

/** The recurrence, over the blocks that `allows` lets through. */
export function solution(mistake = {}) {
  const { skips, narrow, allows = () => true, gap = 0 } = mistake;
  return (patients) => {
    const road = toRoad(patients, narrow);
    const costs = blockCosts(road, skips);
    const F = new Float64Array(road.n + 3);
    for (let j = road.n - 1; j >= 1; j--) {
      F[j] = F[j + 1];
      for (let i = j + 1; i <= road.n; i++) {
        const value = costs[j][i] + F[i + 1 + gap];
        if (value < F[j] && allows(j, i, road)) F[j] = value;
      }
    }
    return road.onArrival + F[1];
  };
}

/** The first of the lowest. */
export const lowest = (items, value) =>
  items.reduce((best, item) => value(item) < value(best) ? item : best);

/** The recurrence, in a layer for each turn back. */
export const withTurns = (turns) => (patients) => {
  const road = toRoad(patients);
  const costs = blockCosts(road);
  let F = new Float64Array(road.n + 2);
  for (let layer = 0; layer < turns; layer++) {
    const fewer = F;
    F = new Float64Array(road.n + 2);
    for (let j = road.n - 1; j >= 1; j--) {
      F[j] = F[j + 1];
      for (let i = j + 1; i <= road.n; i++) {
        F[j] = Math.min(F[j], costs[j][i] + fewer[i + 1]);
      }
    }
  }
  return road.onArrival + F[1];
};

/** Walks from town 1, and takes the block that `choose` offers if it pays. */
export const greedy = (choose) => (patients) => {
  const road = toRoad(patients);
  const costs = blockCosts(road);
  let deaths = road.onArrival;
  for (let j = 1; j < road.n; j++) {
    const i = choose(range(j + 1, road.n), (i) => costs[j][i], road);
    if (!(costs[j][i] < 0)) continue;
    deaths += costs[j][i];
    j = i;
  }
  return deaths;
};

/** The recurrence, over the turns that `prune` keeps from each town to the next. */
export const pruned = (prune) => (patients) => {
  const road = toRoad(patients);
  const costs = blockCosts(road);
  const F = new Float64Array(road.n + 2);
  let turns = [];
  for (let j = road.n; j >= 1; j--) {
    const value = (i) => costs[j][i] + F[i + 1];
    turns.unshift(j);
    const winner = lowest(turns, value);
    F[j] = value(winner);
    turns = prune(turns, { ...road, j, value, winner });
  }
  return road.onArrival + F[1];
};
