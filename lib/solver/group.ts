/** Some candidates in a cell, and the towns that are settled for them all. */
import { allSkip, type Cell, someMaySkip } from "./cell.ts";
import { sizeOf, type Window } from "./road.ts";
import type { State } from "./state.ts";
import { highPart, lowPart } from "./wide_sums.ts";

/**
 * The candidates `list[from..to)`. The first `open` of the state's lines are still
 * open. With those taken as cured, the window costs candidate i
 * weight * R_i + rate * i - (levelHigh + levelLow).
 */
export interface Group {
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
  readonly open: number;
  readonly weight: number;
  readonly rate: number;
  readonly levelHigh: number;
  readonly levelLow: number;
}

/** A whole list as a group. Only its open lines are stored, which saves much memory. */
export function wholeGroup(
  { road, levels, rates }: State,
  window: Window,
  cell: Cell,
  length: number,
): Group {
  const { patients, beyond, skippable, skippableBeyond } = road;
  const end = skippableBeyond[window.first - 1];
  let open = 0;
  let weight = 2 * sizeOf(window);
  let rate = 0;
  let levelHigh = 0;
  let levelLow = 0;
  for (let at = skippableBeyond[window.last]; at < end; at++) {
    const k = skippable[at];
    const ownRate = 3 * patients[k];
    const level = beyond[k] + ownRate * k;
    if (allSkip(cell, level, ownRate)) {
      weight++;
      rate += ownRate;
      levelHigh += highPart(level);
      levelLow += lowPart(level);
    } else if (someMaySkip(cell, level, ownRate)) {
      levels[open] = level;
      rates[open++] = ownRate;
    }
  }
  return { cell, from: 0, to: length, open, weight, rate, levelHigh, levelLow };
}

/** The part of a group in a smaller cell. Its open lines move to the front. */
export function settle(
  { levels, rates }: State,
  parent: Group,
  cell: Cell,
  from: number,
  to: number,
): Group {
  let { weight, rate, levelHigh, levelLow } = parent;
  let open = 0;
  for (let at = 0; at < parent.open; at++) {
    const level = levels[at];
    const ownRate = rates[at];
    const isSkipped = allSkip(cell, level, ownRate);
    weight += isSkipped;
    rate += isSkipped * ownRate;
    levelHigh += isSkipped * highPart(level);
    levelLow += isSkipped * lowPart(level);
    // Always swapped, but kept in front only if counted.
    levels[at] = levels[open];
    rates[at] = rates[open];
    levels[open] = level;
    rates[open] = ownRate;
    open += someMaySkip(cell, level, ownRate) & (1 - isSkipped);
  }
  return { cell, from, to, open, weight, rate, levelHigh, levelLow };
}
