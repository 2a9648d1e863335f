import type { SolveOptions } from "../mod.ts";
import { showStatus } from "./output.ts";

/** Nearly every solve is over by then, and shows nothing. */
const QUIET_MS = 1000;

/** Runs a solver of the library. If that takes long, says how far it has come. */
export function withProgress<T>(
  solver: (options: SolveOptions) => T,
  show: (status: string) => void = showStatus,
  now: () => number = Date.now,
): T {
  const start = now();
  let shown = "";
  const result = solver({
    onProgress(share: number): void {
      if (now() - start < QUIET_MS) return;
      const status = `solving: ${Math.floor(100 * share)}% of the towns`;
      if (status !== shown) show(status);
      shown = status;
    },
  });
  if (shown) show("");
  return result;
}
