import type { Road } from "../solver/road.ts";
import { type Optimum, sweep } from "../solver/sweep.ts";
import { showStatus } from "./output.ts";

/** Nearly every solve is over by then, and shows nothing. */
const QUIET_MS = 1000;

/** Sweeps the road. If that takes long, says how far it has come. */
export function sweepWithProgress(
  road: Road,
  show: (status: string) => void = showStatus,
  now: () => number = Date.now,
): Optimum {
  const start = now();
  let shown = "";
  const optimum = sweep(road, (town) => {
    if (now() - start < QUIET_MS) return;
    const percent = Math.floor(100 * (road.towns - town) / road.towns);
    const status = `solving: ${percent}% of the towns`;
    if (status !== shown) show(shown = status);
  });
  if (shown) show("");
  return optimum;
}
