/** Groups towns, so that a picture has the same size for any long road. */
import type { Summary } from "./summary.ts";

/** The towns of one band that were all cured on arrival, or all skipped. */
interface Share {
  /** Their patients, in all. */
  patients: number;
  /** The one that is marked for them all, if there are any. */
  town?: number;
}

/** Neighbouring towns, drawn as one. */
export interface Band {
  readonly first: number;
  readonly last: number;
  readonly cured: Share;
  readonly skipped: Share;
}

/** Cuts the road into at most `limit` bands of nearly equal length. */
export function toBands(
  patients: Uint32Array,
  { arrivalDays, cureDays }: Summary,
  limit: number,
): Band[] {
  const count = Math.min(limit, patients.length);
  return Array.from({ length: count }, (_, index): Band => {
    const first = Math.floor(index * patients.length / count) + 1;
    const last = Math.floor((index + 1) * patients.length / count);
    const cured: Share = { patients: 0 };
    const skipped: Share = { patients: 0 };
    for (let town = first; town <= last; town++) {
      const onArrival = cureDays[town - 1] === arrivalDays[town - 1] + 1;
      const share = onArrival ? cured : skipped;
      share.patients += patients[town - 1];
      share.town ??= town;
      // Keep the two marks apart: a skip near the start, a cure near the middle.
      if (onArrival && 2 * town <= first + last + 1) cured.town = town;
    }
    return { first, last, cured, skipped };
  });
}
