/** The tilt rule: while a group slopes steeply, one of its ends beats the rest. */
import type { Candidates, Window } from "./candidates.ts";
import { ALL, fit, skippedBy, SOME } from "./cell.ts";
import { roadSag, valueSag } from "./chord.ts";
import { positivePart, saving } from "./road.ts";
import { MARGIN } from "./wide_sums.ts";

/**
 * A group's agenda is the towns that still matter to it, in the sweep's order.
 * An entry has the town, its flags, and the weight and rate settled up to it.
 */
const TOWN = 0, FLAGS = 1, WEIGHT = 2, RATE = 3, ENTRY = 4;
/** The flags: its line cuts the group; the group's inside may win there. */
const OPEN = 1, LIVE = 2;

/** Marks those of `list[from..to)` that may win. It takes O(T + m log m). */
export function markByTilt(
  { road, values, list, scratch: group, agendas, awake, tuning }: Candidates,
  { first, last }: Window,
  from: number,
  to: number,
): void {
  const { patients, beyond, skippable, skippableBeyond } = road;
  const mostWeight = 3 * (last - first + 1);
  const firstAt = skippableBeyond[last];
  const length = ENTRY * (skippableBeyond[first - 1] - firstAt);
  const whole = agendaFor(0, length);
  for (let at = 0; at < length; at += ENTRY) {
    const k = skippable[firstAt + at / ENTRY];
    whole[at + TOWN] = k;
    whole[at + FLAGS] = OPEN | LIVE;
    whole[at + WEIGHT] = 2 * (last - k + 1);
    whole[at + RATE] = 0;
  }
  let size = 0;
  for (let at = from; at < to; group[size++] = list[at++]) {
    while (
      size >= 2 && mostSag(group[size - 2], group[size - 1], list[at]) <= 0
    ) size--;
  }
  awake[list[from]] = awake[list[to - 1]] = 1;
  search(0, size - 1, 0, length);

  function agendaFor(depth: number, length: number): Float64Array {
    if (agendas[depth]?.length >= length) return agendas[depth];
    return agendas[depth] = new Float64Array(length);
  }

  /** q - p times the most that V_i can lie below the chord within the window. */
  function mostSag(p: number, i: number, q: number): number {
    return valueSag(values, p, i, q) +
      mostWeight * positivePart(roadSag(beyond, p, i, q)) * (1 + MARGIN);
  }

  /** Marks what may win strictly between `group[start]` and `group[end]`. */
  function search(
    start: number,
    end: number,
    depth: number,
    length: number,
  ): void {
    const p = group[start];
    const q = group[end];
    // The inside can win only while V_q - V_p is between these two.
    let least = 0;
    let most = 0;
    let kept = start + 1;
    for (let at = kept; at < end; at++) {
      const i = group[at];
      const sag = mostSag(p, i, q);
      if (sag <= 0) continue;
      group[kept++] = i;
      if (-sag < least * (q - i)) least = -sag / (q - i);
      if (sag > most * (i - p)) most = sag / (i - p);
    }
    group[kept] = q;
    if (length > ENTRY * tuning.effort * (kept - start - 1)) {
      for (let at = start + 1; at < kept; at++) awake[group[at]] = 1;
      return;
    }
    length = shorten(start, kept, least, most, depth, length);
    if (length === 0) return;
    const middle = (start + kept) >> 1;
    awake[group[middle]] = 1;
    search(start, middle, depth + 1, length);
    search(middle, kept, depth + 1, length);
  }

  /** Writes the agenda of the next depth, and returns its length. */
  function shorten(
    start: number,
    end: number,
    least: number,
    most: number,
    depth: number,
    length: number,
  ): number {
    const agenda = agendas[depth];
    const next = agendaFor(depth + 1, length);
    const cell = fit(road, group, start, end + 1);
    const { left: p, right: q } = cell;
    const fall = beyond[p] - beyond[q];
    let lead = values.difference(q, p); // with what the open towns save
    let size = Math.abs(lead) + mostWeight * fall;
    let weight = 0;
    let rate = 0;
    let written = 0;
    let needed = 0;
    for (let at = 0; at < length; at += ENTRY) {
      const k = agenda[at + TOWN] | 0;
      let flags = agenda[at + FLAGS] | 0;
      if (flags & OPEN) {
        const ownRate = 3 * patients[k];
        const skipped = skippedBy(cell, beyond[k] + ownRate * k, ownRate);
        if (skipped === SOME) {
          const saved = saving(road, k, p) - saving(road, k, q);
          lead += saved;
          size += Math.abs(saved);
        } else flags ^= OPEN;
        if (skipped & ALL) {
          weight++;
          rate += ownRate;
        }
      }
      const weightSoFar = agenda[at + WEIGHT] + weight;
      const rateSoFar = agenda[at + RATE] + rate;
      const tilt = lead - weightSoFar * fall + rateSoFar * (q - p);
      const doubt = (size + rateSoFar * (q - p)) * MARGIN;
      if (tilt + doubt < least || tilt - doubt > most) flags &= OPEN;
      if (flags === 0) continue;
      next[written + TOWN] = k;
      next[written + FLAGS] = flags;
      next[written + WEIGHT] = weightSoFar;
      next[written + RATE] = rateSoFar;
      written += ENTRY;
      if (flags & LIVE) needed = written;
    }
    return needed;
  }
}
