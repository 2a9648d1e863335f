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

/** The part of a group in a cell with a higher bottom, below which lines are settled. */
export function settleCured(
  { levels, rates }: State,
  parent: Group,
  cell: Cell,
  from: number,
  to: number,
): Group {
  const { weight, rate, levelHigh, levelLow } = parent;
  let open = 0;
  for (let at = 0; at < parent.open; at++) {
    const isOpen = someMaySkip(cell, levels[at], rates[at]);
    swap(levels, rates, at, open);
    open += isOpen;
  }
  return { cell, from, to, open, weight, rate, levelHigh, levelLow };
}

/** The same with a lower top. The lines above it are settled, and join the sums. */
export function settleSkipped(
  { levels, rates }: State,
  parent: Group,
  cell: Cell,
  from: number,
  to: number,
): Group {
  let { rate, levelHigh, levelLow } = parent;
  let open = 0;
  for (let at = 0; at < parent.open; at++) {
    const isOpen = 1 - allSkip(cell, levels[at], rates[at]);
    swap(levels, rates, at, open);
    open += isOpen;
  }
  for (let at = open; at < parent.open; at++) {
    rate += rates[at];
    levelHigh += highPart(levels[at]);
    levelLow += lowPart(levels[at]);
  }
  const weight = parent.weight + parent.open - open;
  return { cell, from, to, open, weight, rate, levelHigh, levelLow };
}

/** The part of a group in any other cell. */
export function settle(
  state: State,
  parent: Group,
  cell: Cell,
  from: number,
  to: number,
): Group {
  const uncured = settleCured(state, parent, cell, from, to);
  return settleSkipped(state, uncured, cell, from, to);
}

/** Callers swap every line to the front, and advance only past an open one, to avoid a branch. */
function swap(
  levels: Float64Array,
  rates: Float64Array,
  a: number,
  b: number,
): void {
  const level = levels[a];
  const rate = rates[a];
  levels[a] = levels[b];
  rates[a] = rates[b];
  levels[b] = level;
  rates[b] = rate;
}
