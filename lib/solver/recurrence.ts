/**
 * The recurrence, for one candidate i at a time, as j falls:
 *
 *     V_i(j) = V_i(j + 1) + 2 R_i - g(j, i)
 *     F(j)   = min(F(j + 1), V_i(j) for i > j)
 */
import { saving, type Window } from "./road.ts";
import type { State } from "./state.ts";
import { highPart } from "./wide_sums.ts";

/**
 * Lowers the best wherever candidate i beats it in the window, and does not change
 * the stored V_i. Returns its gap: the least by which V_i exceeds the best, or 0.
 */
export function run(state: State, { first, last }: Window, i: number): number {
  const { road, values } = state;
  const { beyond, skippable, skippableBeyond } = road;
  const beyondHigh = highPart(beyond[i]);
  const beyondLow = beyond[i] - beyondHigh;
  const firstSlot = skippableBeyond[last] + 1;
  const lastSlot = skippableBeyond[first - 1];
  // V_i(town), in its two parts.
  let town = last + 1;
  let high = values.high[i];
  let low = values.low[i];
  // Whether to copy the previous town's best. That stops at a town with a better block.
  let isCarrying = true;
  let gap = Infinity;
  for (let slot = firstSlot; slot <= lastSlot; slot++) {
    // Each town down to j costs 2 R_i, and only j can save any lives.
    const j = skippable[slot - 1];
    const saved = saving(road, j, i);
    const savedHigh = highPart(saved);
    high += 2 * (town - j) * beyondHigh - savedHigh;
    low += 2 * (town - j) * beyondLow - (saved - savedHigh);
    town = j;
    isCarrying &&= carry(state, slot);
    const behind = offer(state, slot, i, high, low);
    isCarrying ||= behind < 0;
    if (behind < gap) gap = behind;
  }
  return Math.max(0, gap);
}

/** F(j) <= F(j + 1): copies the previous slot's best. Returns false if this slot's is lower. */
export function carry(
  { road, best, turningTown }: State,
  slot: number,
): boolean {
  if (best.difference(slot, slot - 1) < 0) return false;
  best.set(slot, best, slot - 1);
  turningTown[road.skippable[slot - 1]] = 0;
  return true;
}

/**
 * Lowers the best of a slot if V_i beats it, and returns how far V_i was above it.
 * A tie goes to no block, then to the nearest turn, so candidates may come in any order.
 */
export function offer(
  { road, best, turningTown }: State,
  slot: number,
  i: number,
  high: number,
  low: number,
): number {
  const j = road.skippable[slot - 1];
  const behind = (high - best.high[slot]) + (low - best.low[slot]);
  if (behind < 0 || behind === 0 && i < turningTown[j]) {
    best.high[slot] = high;
    best.low[slot] = low;
    turningTown[j] = i;
  }
  return behind;
}
