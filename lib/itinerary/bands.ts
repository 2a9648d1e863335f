/** Groups towns, so that a picture has the same size for any long road. */
import type { Summary } from "./summary.ts";

/** The towns of one band that were all cured on arrival, or all skipped. */
export interface Share {
  /** How many there are. */
  towns: number;
  /** The sums, over them, of these. */
  position: number;
  patients: number;
  arrivalDay: number;
  cureDay: number;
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
    const band = { first, last, cured: emptyShare(), skipped: emptyShare() };
    for (let at = first - 1; at < last; at++) {
      const onArrival = cureDays[at] === arrivalDays[at] + 1;
      const share = onArrival ? band.cured : band.skipped;
      share.towns++;
      share.position += at + 1;
      share.patients += patients[at];
      share.arrivalDay += arrivalDays[at];
      share.cureDay += cureDays[at];
    }
    return band;
  });
}

function emptyShare(): Share {
  return { towns: 0, position: 0, patients: 0, arrivalDay: 0, cureDay: 0 };
}
